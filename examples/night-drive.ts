// Night drive: synthwave, on a road that runs into the sunset.
import { createVisualisation, loop, pattern } from "attacca";
import { slider, tempo } from "attacca";

const peaks = slider(1, 0, 2); // Drag it, and the mountains grow.

tempo(104);
const inKey = (steps: string, octave: number) =>
  pattern(steps).add("<0 -2 2 -1>").scale(`f${octave} minor`);
const tune = pattern(`<[4@3 2@3 0@2] [2@3 4@3 5@2]
  [4@3 6@3 9@2] [8@3 <7 9> <6 10>@4]>`).scale("f4 minor");
const drums = "bd*4, [~ hh]*4, ~ sn:3 ~ <sn:3!3 [sn:3 ht mt lt]>";
loop("drums", drums, { gain: 0.7, reverb: 0.15 });
const pulse = inKey("[0 0 7 0]*4", 2);
loop("bass", pulse, { instrument: "bass", gain: 0.6 });
loop("chords", inKey("[0,2,4,7]", 3), { instrument: "pad", gain: 0.7 });
loop("tune", tune, { delay: 0.4, reverb: 0.3 });

// How high the land is: flat on the road, and rough beside it.
const land = (x: number, z: number) =>
  peaks *
  Math.min(4, Math.max(0, Math.abs(x) - 2)) *
  (0.62 + 0.25 * Math.sin(x * z * 7) + 0.25 * Math.sin(z / 2 + x));

createVisualisation
  .setup(({ onRender }) =>
    onRender((stage) => {
      const { rect, circle, polygon, center, width, beat } = stage;
      const unit = Math.min(width, stage.height);
      const horizon = center.y + unit / 8;
      const upwards = (top: number, ...stops: string[]) =>
        stage.linearGradient({
          start: { x: 0, y: horizon },
          end: { x: 0, y: horizon - top },
          stops,
        });
      const sky = upwards(horizon, "#ff3d81", "#5b1a8c", "#0d0630");
      const sun = upwards(unit / 2, "#ff3d81", "#ffa63d", "#fff27a");
      stage.withStyles({ strokeWidth: 0, fillStyle: sky }, () => {
        rect({ width, height: horizon + 1 });
        const radius = unit * (0.31 - 0.01 * (beat % 1));
        const cy = horizon - unit / 5;
        circle({ cx: center.x, cy, radius, fillStyle: sun });
        for (let slit = (beat / 2) % 1; slit < 7; slit++) {
          const y = horizon - (unit * (7 - slit)) / 22;
          rect({ y, width, height: (unit * slit) / 260 });
        }
        const ground = { y: horizon, width, height: horizon };
        rect({ ...ground, fillStyle: "#2a0a4f" });
      });

      const driven = beat * 2;
      const corner = (x: number, z: number) => {
        const zoom = unit / Math.max(0.3, z - driven);
        const y = horizon - unit / 12 + (1.2 - land(x, z)) * zoom;
        return { x: center.x + (x - Math.sin(beat / 3) / 2) * zoom, y };
      };
      // From far to near, so that near hills hide far ones.
      for (let z = Math.floor(driven) + 14; z > driven; z--) {
        const far = (z - driven) / 14;
        const reach = Math.ceil((far * 7 * width) / unit + 1);
        for (let step = 2 * Math.min(reach, 10); step > 0; step--) {
          const x = step % 2 ? (step - 1) / 2 : -step / 2;
          const near = [corner(x, z), corner(x + 1, z)];
          polygon({
            points: [...near, corner(x + 1, z + 1), corner(x, z + 1)],
            fillStyle: `hsl(265 80% ${7 + 9 * far + 4 * land(x, z)}%)`,
            strokeStyle: `hsl(${180 + 140 * far} 100% 70%)`,
            opacity: Math.min(1, 12 - 12 * far),
          });
        }
      }
    }),
  )
  .render();
