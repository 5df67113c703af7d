// Drums and bass: a rhythm object drives a pulsing skyline.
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

createVisualisation
  .withState({ sun: 0, towers: Array<number>(24).fill(0), next: 0 })
  .setup(({ state, onNoteDown, onRender }) => {
    onNoteDown(({ value, channel }) => {
      if (value === "bd") state.sun = 1;
      state.next = (state.next + 7) % state.towers.length;
      state.towers[state.next] = channel === 10 ? 0.3 : 0.6;
    });

    onRender(({ background, circle, rect, withStyles, ...stage }) => {
      const { width, height, center } = stage;
      const step = width / state.towers.length;
      background({ color: "#1b1035" });
      withStyles({ strokeStyle: "transparent" }, () => {
        const radius = height * (0.25 + 0.1 * (state.sun *= 0.92));
        const sun = { cx: center.x, cy: center.y, radius };
        circle({ ...sun, fillStyle: "#ff5d73" });
        state.towers = state.towers.map((level, index) => {
          const tall = height * level;
          const fillStyle = `hsl(${170 + level * 160} 80% 60%)`;
          const at = { x: index * step + 2, y: height - tall };
          rect({ ...at, width: step - 4, height: tall, fillStyle });
          return level * 0.99;
        });
      });
    });
  })
  .render();
