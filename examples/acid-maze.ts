// Acid maze: Truchet tiles turn in waves, to a squelching bass line.
import { createVisualisation, instrument, loop } from "attacca";
import { pattern, sine, slider, tempo } from "attacca";
import { easeInOutCubic } from "easing-utils";

const tiles = slider(6, 3, 12, 1); // How many fit the shorter side.
const squelch = slider(0.8, 0, 0.95);

tempo(126);
const sweep = sine.slow(8);
const line = pattern("0 0 12 0 ~ 3 0 10 0 ~ 12 13 0 7 <0 15> <5 12>")
  .add("<33 33 33 36 33 33 38 31>")
  .velocity("{1 .5 .6}%16")
  .legato("{.5 .5 1 .4 .9}%16");
loop("acid", line, {
  instrument: instrument("synth", { voices: 1, brightness: 0.9 }),
  filter: sweep.exponentialRange(350, 3200),
  resonance: squelch,
  delay: 0.2,
});
loop("kick", pattern("bd*4").mask("<1!7 [1 0]>"), { gain: 0.8 });
loop("tops", "[hh:1 hh:1 oh:1 hh:1]*4, ~ cp, rim:3(<0 3>,16,6)", {
  gain: 0.5,
});

// There is only one tile: two quarter circles.
const tile = new Path2D("M-1 0A1 1 0 0 0 0-1 M1 0A1 1 0 0 0 0 1");
const toss = (x: number, y: number, bar: number) =>
  Math.sin(x * 91 + y * y * 57 + x * y * 13 + bar * (x + 7) * 31) > 0
    ? 90
    : 0;

createVisualisation
  .setup(({ onRender }) =>
    onRender(({ path, center, width, height, bar, beat, ...stage }) => {
      const size = Math.min(width, height) / tiles;
      const across = Math.ceil(center.x / size);
      const down = Math.ceil(center.y / size);
      const maze = new Path2D();
      for (let x = -across; x <= across; x++)
        for (let y = -down; y <= down; y++) {
          // Each bar spreads from the middle, and tosses the tiles anew.
          const when = bar - Math.hypot(x, y) / tiles;
          const wave = Math.floor(when);
          const [from, to] = [toss(x, y, wave - 1), toss(x, y, wave)];
          const turned = easeInOutCubic(Math.min(1, 4 * (when - wave)));
          const place = new DOMMatrix()
            .translate(center.x + x * size, center.y + y * size)
            .rotate(from + (to - from) * turned)
            .scale(size / 2);
          maze.addPath(tile, place);
        }

      const tube = (strokeStyle: string, share: number) =>
        path({ d: maze, strokeStyle, strokeWidth: size * share });
      const kick = (1 - (beat % 1)) ** 3;
      stage.background({ color: "#e4ff1a" });
      tube("#14101f", 0.36);
      tube(
        `hsl(${300 + 45 * sweep.at(bar)} 100% 58%)`,
        0.12 + 0.1 * kick,
      );
    }),
  )
  .render();
