// One circle: it follows you.
import { createVisualisation } from "attacca";

createVisualisation
  .setup(({ onRender }) => {
    onRender((stage) => {
      stage.background({ color: "#14122b" });
      stage.trails(2000);
      stage.circle({
        cx: stage.pointer.x,
        cy: stage.pointer.y,
        radius: 100,
        fillStyle: "deepskyblue",
        strokeWidth: 0,
      });
    });
  })
  .render();
