// Drums and bass: a rhythm object raises the towers of a city.
import { createVisualisation, inheritProperty } from "attacca";
import { playEvents, renderRhythmObject } from "attacca";
import * as Tone from "tone";

const bass = new Tone.MonoSynth({
  volume: -14,
  oscillator: { type: "sawtooth" },
  filterEnvelope: { baseFrequency: 90, octaves: 3, attack: 0.005 },
  envelope: { release: 0.1 },
}).toDestination();

// Each array shares its time among its items; "r" is a rest.
const kick = ["bd", "sn", ["r", "bd"], ["sn", ["r", "bd"]]];
const hats = ["hh", "hh", "hh", "hh", "hh", "hh", "hh", "oh"];
const line = [["E2", "E2"], "r", ["G2", "A2"], ["r", "D2"]];
const groove = {
  duration: 2.2,
  parallel: [line, { instrument: "kit", parallel: [kick, hats] }],
};
const events = renderRhythmObject(groove, [
  inheritProperty("instrument"),
]);
playEvents(events, { instruments: { bass, kit: "drums" } });

// The city is 7 by 7 towers. Each eases towards its goal, which sinks.
const towers = Array.from({ length: 49 }, () => ({
  tall: 0,
  goal: 0,
  hue: 230,
}));
let next = 0;

createVisualisation
  .setup(({ onNoteDown, onRender }) => {
    onNoteDown(({ value, channel }) => {
      const [goal, hue] =
        channel !== 10
          ? [5, 340]
          : value === "hh"
            ? [2, 185]
            : [3.5, 40];
      Object.assign(towers[(next += 19) % 49]!, { goal, hue });
    });

    onRender(
      ({ polygon, center, width, height, deltaTime, ...stage }) => {
        const unit = Math.min(width / 15, height / 12.5);
        stage.background({ color: "#ffd9c2" });
        towers.forEach((tower, index) => {
          tower.goal *= Math.exp(-deltaTime / 2500);
          tower.tall +=
            (tower.goal - tower.tall) * Math.min(1, deltaTime / 60);
          const [column, row] = [index % 7, Math.floor(index / 7)];
          const x = center.x + unit * (column - row);
          const y = center.y + (unit * (column + row - 2.5)) / 2;
          const top = -0.4 - tower.tall;
          const face = (
            light: number,
            ...corners: [number, number][]
          ) =>
            polygon({
              points: corners.map(([dx, dy]) => ({
                x: x + dx * unit * 0.9,
                y: y + dy * unit * 0.9,
              })),
              fillStyle: `hsl(${tower.hue} 85% ${light}%)`,
              strokeWidth: 0,
            });
          face(55, [-1, top], [0, top], [0, 0.5], [-1, 0]);
          face(35, [1, top], [0, top], [0, 0.5], [1, 0]);
          face(78, [-1, top], [0, top - 0.5], [1, top], [0, top + 0.5]);
        });
      },
    );
  })
  .render();
