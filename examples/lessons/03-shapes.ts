// Shapes: a sunset at sea.
import { createVisualisation } from "attacca";

createVisualisation
  .withSettings({ width: 600, height: 600 })
  .setup(({ onRender }) => {
    onRender((stage) => {
      const sky = stage.linearGradient({
        start: { x: 0, y: 0 },
        end: { x: 0, y: 380 },
        stops: ["#14122b", "purple", "coral"],
      });
      stage.background({ color: sky });

      // The sun
      stage.circle({
        cx: 300,
        cy: 330,
        radius: 120,
        fillStyle: "gold",
        strokeWidth: 0,
      });

      // The sea
      stage.rect({
        x: 0,
        y: 380,
        width: 600,
        height: 220,
        fillStyle: "#10244a",
      });

      // The glints
      for (let i = 0; i < 8; i++) {
        stage.ellipse({
          cx: 300,
          cy: 398 + i * 24,
          radiusX: 110 - i * 13,
          radiusY: 4,
          fillStyle: "orange",
          strokeWidth: 0,
        });
      }
    });
  })
  .render();
