// Microtones: maqam Bayati, whose second step lies between two keys.
import { createVisualisation, loop, pattern, tempo } from "attacca";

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

// How much each string still swings.
const swings = bayati.map(() => 0);

createVisualisation
  .setup(({ onRender, onNoteDown }) => {
    onNoteDown(({ noteNumber, value, track }) => {
      // A microtone's value is a MIDI number with a fraction.
      const pitch = typeof value === "number" ? value : noteNumber;
      const string = bayati.indexOf(pitch - 62);
      if (track !== "drum" && string >= 0) swings[string] = 1;
    });

    onRender(({ rect, path, width, height, time, ...stage }) => {
      const key = width / 12;
      stage.background({ color: "#47121f" });
      // The keys of a piano, from D to C.
      [..."wbwwbwbwbww"].forEach((kind, index) =>
        rect({
          x: key * (index + 0.5) + 2,
          y: height * 0.86,
          width: key - 4,
          height: height * 0.12,
          cornerRadius: 5,
          fillStyle: kind === "w" ? "#f6e7cf" : "#1b0a10",
          strokeWidth: 0,
        }),
      );

      bayati.forEach((semitones, string) => {
        const swing = (swings[string]! *= Math.exp(
          -stage.deltaTime / 1400,
        ));
        const colour = semitones % 1 ? "#3fe0c5" : "#ffb23e";
        const x = key * (semitones + 1);
        for (let echo = 0; echo < 12; echo++) {
          const reach =
            key * swing * Math.cos(echo * 0.52 + time / 2000);
          const points = Array.from({ length: 41 }, (_, index) => ({
            x:
              x +
              reach * Math.sin((Math.PI * index * (string + 2)) / 40),
            y: (height * 0.9 * index) / 40,
          }));
          path({
            points,
            strokeStyle: colour,
            opacity: 0.45 + swing,
          });
        }
        const peg = { cx: x, cy: height * 0.9, radius: key / 7 };
        stage.circle({ ...peg, fillStyle: colour });
      });
    });
  })
  .render();
