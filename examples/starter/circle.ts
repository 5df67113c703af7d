// Untitled: a circle to start from. For a beat, add loop("bd*4").
onRender(({ circle, center, time }) => {
  const radius = 80 + 20 * Math.sin(time / 400);
  const { x: cx, y: cy } = center;
  circle({ cx, cy, radius, fillStyle: "orange" });
});
