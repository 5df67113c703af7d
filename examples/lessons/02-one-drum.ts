// One drum: a circle that listens.
import { createVisualisation } from "attacca";
import { loop, tempo } from "attacca";

tempo(120);
loop("kick", "bd bd bd bd");

createVisualisation
  .setup(({ onRender }) => {
    onRender((stage) => {
      const loud = stage.audio.level;
      stage.background({ color: "#14122b" });
      stage.circle({
        cx: stage.center.x,
        cy: stage.center.y,
        radius: 50 + 300 * loud,
        fillStyle: "tomato",
        strokeWidth: 0,
      });
    });
  })
  .render();
