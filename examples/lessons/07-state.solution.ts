// State: a flower that remembers.
import { createVisualisation, loop } from "attacca";

loop("beat", "bd hh rim hh bd bd rim hh");

let seeds = 300;
const angle = 2.2;
const colour = "hotpink";

createVisualisation
  .withSettings({ width: 600, height: 600 })
  .setup(({ onRender, onNoteDown }) => {
    onNoteDown(() => {
      seeds = seeds + 1;
      if (seeds > 900) seeds = 1;
    });

    onRender((stage) => {
      stage.background({ color: "#14122b" });
      for (let i = 0; i < seeds; i++) {
        const turn = i * angle + stage.time / 9000;
        const reach = 13 * Math.sqrt(i);
        stage.circle({
          cx: 300 + reach * Math.cos(turn),
          cy: 300 + reach * Math.sin(turn),
          radius: 7,
          fillStyle: colour,
          strokeWidth: 0,
        });
      }
      stage.text({
        text: `${seeds} seeds`,
        x: 20,
        y: 45,
        fillStyle: "white",
      });
    });
  })
  .render();
