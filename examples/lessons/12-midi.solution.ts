// MIDI: an instrument of your own.
import { createVisualisation, instrument } from "attacca";
import { showPianoRoll, showSvgPiano } from "attacca";

const synth = instrument("synth");
const steps = [0, 4, 7];
let message = "Play a key";

createVisualisation
  .setup(({ onRender, onNoteDown, onNoteUp }) => {
    onNoteDown(({ noteNumber, attack, source }) => {
      message = `${noteNumber} at ${attack.toFixed(1)}, ${source}`;
      for (const step of steps) {
        synth.triggerAttack(noteNumber + step, undefined, attack);
      }
    });

    onNoteUp(({ noteNumber }) => {
      for (const step of steps) {
        synth.triggerRelease(noteNumber + step);
      }
    });

    onRender((stage) => {
      stage.background({ color: "#14122b" });
      stage.text({
        text: message,
        x: stage.center.x,
        y: stage.height * 0.14,
        fontSize: stage.height * 0.08,
        align: "center",
        fillStyle: "gold",
      });
    });
  })
  .render();

const range = { lowestNote: "C4", highestNote: "F5" };
showPianoRoll({ ...range, y: "20%", height: "45%", piano: false });
showSvgPiano({ ...range, height: "35%" });
