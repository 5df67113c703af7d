// Hold and release: beams of light.
import { animatable, loop } from "attacca";
import { createVisualisation } from "attacca";

loop("chords", "[a2,e3,a3] [g2,d3,b3]", {
  instrument: "keys",
});

const beam = (x: number, colour: string) =>
  animatable().withRenderer((stage) => {
    stage.line({
      start: { x: 300, y: 620 },
      end: { x, y: -20 },
      strokeStyle: colour,
      strokeWidth: 18,
      opacity: stage.releaseFactor,
    });
  });

createVisualisation
  .withSettings({ width: 600, height: 600 })
  .setup(({ onRender, onNoteDown, onNoteUp }) => {
    onRender((stage) => {
      stage.background({ color: "#14122b" });
    });

    onNoteDown((event) => {
      const x = (event.noteNumber - 43) * 18;
      const colour = event.source === "pattern" ? "blueviolet" : "gold";
      const shape = beam(x, colour).attack();
      event.visualisation.add(event.note, shape);
    });

    onNoteUp(({ visualisation, note }) => {
      visualisation.get(note)?.release(150);
    });
  })
  .render();
