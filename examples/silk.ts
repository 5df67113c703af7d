// Silk: each note lets threads loose in a wind, over a two-step beat.
import { createVisualisation, loop, pattern } from "attacca";
import { slider, tempo } from "attacca";

const curl = slider(1.2, 0, 3); // From a breeze to a storm.

tempo(132);
const chords = pattern("<Fm9 Dbmaj9 Abmaj7 Eb6>").chord();
const drums = pattern(`bd ~ [~ bd] <~ [~ bd:2]>, ~ [sn:2,rim],
  [~ hh:1 oh:1 hh]*4`).swing(0.25, 16);
const stabs = chords.struct("x@3 x@4 ~@3 x@2 ~ x@3").velocity(0.5);
const harp = chords.transpose(12).arp("updown", 8).velocity(0.6);
const bass = pattern("<f1 db2 ab1 eb2>").struct("x@3 x@3 ~@4 x@4 ~ x");
loop("drums", drums, { gain: 0.6 });
loop("stabs", stabs, { instrument: "keys", reverb: 0.3 });
loop("harp", harp, { instrument: "pluck", delay: 0.45 });
loop("bass", bass, { instrument: "bass", gain: 0.8, filter: 500 });

// Places run from 0 to 1, across and down.
type Thread = { x: number; y: number; colour: string; age: number };
let threads: Thread[] = [];
let count = 0;

/** The wind's direction at a place. Write one of your own. */
const wind = (x: number, y: number, bar: number) =>
  curl *
    (Math.sin(5 * x + bar / 5) * Math.cos(4 * y - bar / 7) +
      0.6 * Math.sin(7 * y + 3 * x)) -
  0.2;

createVisualisation
  .setup(({ onRender, onNoteDown }) => {
    onNoteDown(({ track, noteNumber }) => {
      if (track === "drums" || track === "stabs") return;
      count++;
      const [x, y] = [((count * 0.755) % 1) - 0.2, (count * 0.57) % 1];
      const hue = track === "bass" ? 5 : 170 + (noteNumber % 12) * 15;
      for (let i = 0; i < 30; i++) {
        const colour = `hsl(${hue + i} 95% ${45 + Math.random() * 35}%)`;
        const start = x + Math.random() / 10;
        threads.push({
          x: start,
          y: y + (i - 15) / 100,
          colour,
          age: 0,
        });
      }
    });

    onRender(
      ({ background, trails, line, width, height, ...stage }) => {
        background({ color: "#070618" });
        trails(3600);
        const seconds = Math.min(stage.deltaTime, 100) / 1000;
        threads = threads.filter(({ age }) => age < 4).slice(-1500);
        for (const thread of threads) {
          const start = { x: thread.x * width, y: thread.y * height };
          const angle = wind(thread.x, thread.y, stage.bar);
          thread.x += 0.25 * seconds * Math.cos(angle);
          thread.y += 0.3 * seconds * Math.sin(angle);
          thread.age += seconds;
          line({
            start,
            end: { x: thread.x * width, y: thread.y * height },
            strokeStyle: thread.colour,
            strokeWidth: 2,
            opacity: Math.min(thread.age * 3, 4 - thread.age),
          });
        }
      },
    );
  })
  .render();
