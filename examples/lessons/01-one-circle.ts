// One circle: it follows you.
import { createVisualisation } from "attacca";

createVisualisation
  .setup(({ onRender }) => {
    onRender((stage) => {
      stage.background({ color: "#14122b" });
      stage.circle({
        cx: stage.pointer.x,
        cy: stage.pointer.y,
        radius: 50,
        fillStyle: "gold",
        strokeWidth: 0,
      });
    });
  })
  .render();
