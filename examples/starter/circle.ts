// Untitled: a circle to start from.
import { createVisualisation } from "attacca";

createVisualisation
  .setup(({ onRender }) => {
    onRender(({ circle, center, time }) => {
      const radius = 80 + 20 * Math.sin(time / 400);
      const { x: cx, y: cy } = center;
      circle({ cx, cy, radius, fillStyle: "orange" });
    });
  })
  .render();
