// Polymeter: cycles of three, five and seven steps drift apart.
import { createVisualisation, loop, pattern, tempo } from "attacca";

// Add a step to a voice, and its shape gains a corner.
const voices = [
  { steps: [0, 4, 2], root: "d2", sound: "bass" },
  { steps: [0, 2, 4, 6, 3], root: "d4", sound: "keys" },
  { steps: [4, 2, 0, 3, 1, 5, 7], root: "d5", sound: "pluck" },
] as const;
const inks = ["#ff5a4a", "#ffcf2e", "#3fb4ea"];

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
  .setup(({ onRender }) =>
    onRender(({ circle, polygon, center, width, height, ...stage }) => {
      const radius = Math.min(
        Math.max(width, height) / 4.3,
        center.x * 0.85,
        center.y * 0.85,
      );
      const step = Math.floor(stage.bar * 8);
      const gone = (stage.bar * 8) % 1;
      stage.background({ color: "#f6eedd" });

      voices.forEach(({ steps }, index) => {
        const aside = (index - 1) * radius;
        const cx = center.x + (width > height ? aside : 0);
        const cy = center.y + (width > height ? 0 : aside);
        const corner = (step: number) => {
          const angle =
            (2 * Math.PI * step) / steps.length + stage.bar / 4;
          return {
            x: cx + radius * Math.sin(angle),
            y: cy - radius * Math.cos(angle),
          };
        };
        const points = steps.map((_, step) => corner(step));
        const [from, to] = [corner(step), corner(step + 1)];
        const ink = {
          fillStyle: inks[index],
          strokeWidth: 0,
          blendMode: "multiply",
        } as const;
        circle({ cx, cy, radius, strokeStyle: "#23201c" });
        polygon({ points, ...ink });
        const splash = (radius / 4) * (1 - gone);
        circle({ cx: from.x, cy: from.y, radius: splash, ...ink });
        circle({
          cx: from.x + (to.x - from.x) * gone ** 3,
          cy: from.y + (to.y - from.y) * gone ** 3,
          radius: radius / 14,
          fillStyle: "#23201c",
        });
      });
    }),
  )
  .render();
