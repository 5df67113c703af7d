// Polymeter: cycles of three, five and seven steps drift apart.
import { createVisualisation, loop, pattern, tempo } from "attacca";

const voices = [
  { steps: [0, 4, 2], root: "d2", sound: "bass", hue: 20 },
  { steps: [0, 2, 4, 6, 3], root: "d4", sound: "keys", hue: 170 },
  {
    steps: [4, 2, 0, 3, 1, 5, 7],
    root: "d5",
    sound: "pluck",
    hue: 290,
  },
] as const;

tempo(96);
loop("pulse", "bd:2 rim bd:2 [rim hh]", { gain: 0.6 });
voices.forEach(({ steps, root, sound }, index) => {
  const notes = pattern(`{${steps.join(" ")}}%8`);
  loop(sound, notes.scale(`${root} minor pentatonic`), {
    instrument: sound,
    pan: [0, -0.6, 0.6][index],
    reverb: 0.15 * index,
  });
});

createVisualisation
  .withState({ played: {} as Record<string, number> })
  .setup(({ state, onNoteDown, onRender }) => {
    onNoteDown(({ track = "" }) => {
      state.played[track] = (state.played[track] ?? -1) + 1;
    });

    onRender(({ background, circle, center, height }) => {
      background({ color: "#12161c" });
      voices.forEach(({ steps, sound, hue }, ring) => {
        const radius = height * (0.15 + 0.13 * ring);
        const strokeStyle = `hsl(${hue} 80% 65%)`;
        circle({ cx: center.x, cy: center.y, radius, strokeStyle });
        steps.forEach((_, step) => {
          const angle = (2 * Math.PI * step) / steps.length;
          const lit =
            (state.played[sound] ?? 0) % steps.length === step;
          circle({
            cx: center.x + radius * Math.sin(angle),
            cy: center.y - radius * Math.cos(angle),
            radius: height * (lit ? 0.04 : 0.015),
            fillStyle: lit ? strokeStyle : "#12161c",
            strokeStyle,
          });
        });
      });
    });
  })
  .render();
