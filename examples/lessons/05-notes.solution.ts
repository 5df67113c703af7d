// Notes: each one is a bubble.
import { animatable, loop } from "attacca";
import { createVisualisation } from "attacca";

loop("tune", "c4 e4 g4 a4 d5 a4 g4 d4", {
  instrument: "pluck",
});

const bubble = (noteNumber: number) =>
  animatable().withRenderer((stage) => {
    stage.circle({
      cx: 80 + (noteNumber - 60) * 26,
      cy: 560 - stage.time / 6,
      radius: 36 * stage.releaseFactor,
      fillStyle: `hsl(${noteNumber * 30} 90% 60%)`,
      strokeWidth: 0,
    });
  });

createVisualisation
  .withSettings({ width: 600, height: 600 })
  .setup(({ onRender, onNoteDown }) => {
    onRender((stage) => {
      stage.background({ color: "#14122b" });
    });

    onNoteDown(({ visualisation, note, noteNumber }) => {
      const shape = bubble(noteNumber);
      visualisation.add(note, shape);
      shape.attack().release(3500);
    });
  })
  .render();
