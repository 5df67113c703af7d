// Microtones: maqam Bayati, whose second step lies between two keys.
import { animatable, createVisualisation, loop } from "attacca";
import { pattern, tempo } from "attacca";

// Semitones above D. Write 1 or 2 for 1.5, and hear what is lost.
const bayati = [0, 1.5, 3, 5, 7, 8.5, 10];

tempo(100);
const tune = pattern(`<
  [0 [1 2] 3 [2 1]] [[2 3] [4 3] [2 1] 0]
  [4 [5 4] [6 5] [4 3]] [[4 3] [2 1] [2 1 0 1] 0]
>`).scale("d4", bayati);
loop("oud", tune, { instrument: "pluck", reverb: 0.3 });
loop("drone", "[d2,a2]/2", { instrument: "pad", gain: 0.5 });
loop("drum", "lt:1 rim ~ rim lt:1 ~ rim [ht:2 ht:2]", { gain: 0.6 });

const heightOf = (semitones: number) => 0.88 - semitones * 0.076;

createVisualisation
  .setup(({ onRender, onNoteDown }) => {
    onRender(({ background, line, width, height }) => {
      background({ color: "#1b0f14" });
      // The keys of a piano.
      for (let key = 0; key <= 10; key++) {
        const y = height * heightOf(key);
        line({
          start: { x: 0, y },
          end: { x: width, y },
          strokeStyle: "#4a3038",
        });
      }
    });
    onNoteDown((event) => {
      const { note, noteNumber, value, track, duration } = event;
      if (track !== "oud") return;
      // A microtone's value is a MIDI number with a fraction.
      const between = typeof value === "number";
      const step = (between ? value : noteNumber) - 62;
      const bar = animatable().withRenderer((stage) => {
        stage.rect({
          x: stage.width * 0.8 - stage.time / 8,
          y: stage.height * heightOf(step) - 9,
          width: (duration ?? 0) / 9,
          height: 18,
          cornerRadius: 9,
          fillStyle: between ? "#3fe0c5" : "#ffb23e",
          opacity: stage.releaseFactor,
        });
      });
      event.visualisation.add(note, bar.attack().release(6000));
    });
  })
  .render();
