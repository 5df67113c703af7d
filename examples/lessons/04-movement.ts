// Movement: two ways to fall.
import { createVisualisation, loop } from "attacca";
import { easeOutBounce, linear } from "easing-utils";

loop("beat", "bd hh rim hh");

let kickAt = 0;

createVisualisation
  .withSettings({ width: 600, height: 600 })
  .setup(({ onRender, onNoteDown }) => {
    onNoteDown(({ value, time }) => {
      if (value === "bd") kickAt = time;
    });

    onRender((stage) => {
      function ball(x: number, colour: string, easing = linear) {
        const y = stage.animate({
          from: 100,
          to: 500,
          startTime: kickAt,
          duration: 1500,
          easing,
        });
        stage.circle({
          cx: x,
          cy: y,
          radius: 45,
          fillStyle: colour,
          strokeWidth: 0,
        });
      }

      stage.background({ color: "#14122b" });
      stage.trails(300);
      ball(150, "gold", linear);
      ball(300, "tomato", easeOutBounce);
    });
  })
  .render();
