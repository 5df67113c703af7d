// Pendulums: fifteen notes swing apart, and meet after 32 bars.
import { createVisualisation, loop, pattern } from "attacca";
import { slider, stack, tempo } from "attacca";

// The longest swings this often in 32 bars, each next one once more.
const slowest = slider(24, 8, 48, 1);
const speeds = Array.from({ length: 15 }, (_, i) => (slowest + i) / 32);

tempo(100);
const strikes = speeds.map((speed, i) => pattern(`${i}`).fast(speed));
const bells = stack(...strikes)
  .scale("d3 major pentatonic")
  .velocity(0.5)
  .legato(0.4);
const chords = pattern("<Dmaj7 Bm7 Gmaj7 Asus4>/2").chord();
loop("bells", bells, { instrument: "keys", reverb: 0.5 });
loop("chords", chords, { instrument: "pad", gain: 0.4 });
loop("roots", "<d2 b1 g1 a1>/2", { instrument: "bass", gain: 0.4 });

createVisualisation
  .setup(({ onRender }) =>
    onRender(({ circle, line, arc, width, height, bar, ...stage }) => {
      const pivot = { x: width / 2, y: height * 0.05 };
      const longest = height * 0.88;
      const widest = Math.asin(Math.min(0.92, width / height / 1.9));
      const size = longest / 44;
      stage.background({ color: "#0b0d2b" });

      speeds.forEach((speed, i) => {
        const length = longest * (1 - i / 19);
        const colour = `hsl(${60 - i * 16} 100% 66%)`;
        const angleAt = (bar: number) =>
          Math.PI / 2 - widest * Math.cos(2 * Math.PI * speed * bar);
        const at = (angle: number) => ({
          cx: pivot.x + length * Math.cos(angle),
          cy: pivot.y + length * Math.sin(angle),
        });
        // It sounds at the right end, and that glow dies away.
        const glow = (1 - ((speed * bar) % 1)) ** 4;
        const bob = at(angleAt(bar));

        const bend = { cx: pivot.x, cy: pivot.y, radius: length };
        const band = (from: number, to: number, opacity: number) =>
          arc({ ...bend, startAngle: from, endAngle: to, opacity });

        const style = { strokeStyle: colour, strokeWidth: 2 * size };
        stage.withStyles(style, () => {
          band(angleAt(0), Math.PI - angleAt(0), 0.12 + glow / 4);
          for (let ago = 0.02; ago < 0.13; ago += 0.02)
            band(angleAt(Math.max(0, bar - ago)), angleAt(bar), 0.2);
          const end = { x: bob.cx, y: bob.cy };
          line({ start: pivot, end, strokeWidth: 1, opacity: 0.5 });
          const ring = { ...at(angleAt(0)), strokeWidth: 2 };
          const radius = size * (5 - 4 * glow);
          circle({ ...ring, radius, opacity: glow });
        });
        const fillStyle = `hsl(${60 - i * 16} 100% ${72 + 28 * glow}%)`;
        circle({ ...bob, radius: size, fillStyle, strokeWidth: 0 });
      });
    }),
  )
  .render();
