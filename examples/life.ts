// Life: Conway's cells are the score, and each birth is a note.
import { createVisualisation, loop, pattern, tempo } from "attacca";

// Draw here, and restart. Time goes across, and pitch goes up.
const seed = `
  .###.##...#...#.
  ....###.....#..#
  ####..#....##...
  .#.....###......
  .##.........##.#
  .#...####.###...
  ...##...#.#..#..
  .#.##..#.......#
  #...##.........#`;

// A cell holds its age, or 0. The edges wrap round.
const rows = seed.trim().split(/\s+/);
const worlds = [rows.map((row) => [...row].map((c) => +(c === "#")))];
const age = (beat: number, x: number, y: number) =>
  worlds[Math.floor(beat) % 32]?.at(y % rows.length)?.at(x % 16) ?? 0;
for (let beat = 0; beat < 31; beat++) {
  const next = (now: number, x: number, y: number) => {
    let near = now ? -1 : 0;
    for (const i of [-1, 0, 1])
      for (const j of [-1, 0, 1]) if (age(beat, x + i, y + j)) near++;
    return near === 3 || (near === 2 && now) ? now + 1 : 0;
  };
  const world = worlds[beat]!;
  worlds.push(world.map((row, y) => row.map((a, x) => next(a, x, y))));
}

tempo(92);
const births = pattern("[0,1,2,3,4,5,6,7,8]*16")
  .filter(
    ({ time, value }) => age(time * 4, time * 16, 8 - +value) === 1,
  )
  .scale("g3 major pentatonic")
  .velocity("[.6 .3 .45 .3]*4");
loop("cells", births, { instrument: "pluck", gain: 1.3, delay: 0.3 });
loop("bass", "<e2 c2 g1 d2>(3,8)", { instrument: "bass", gain: 0.7 });
loop("drums", "bd [~ bd:2] ~ ~, ~ rim, hh:1*8", { gain: 0.7 });

const colours = ["#fff3c4", "#ffb23e", "#ff6b5e", "#2fc6a4"];

createVisualisation
  .setup(({ onRender }) =>
    onRender(({ background, circle, rect, beat, width, height }) => {
      const [across, down] = [width / 16, height / 9];
      const unit = Math.min(across, down);
      const rounded = { cornerRadius: unit / 3, strokeWidth: 0 };
      const head = (beat * 4) % 16;
      const ease = Math.min(1, (beat % 1) * 5);
      background({ color: "#0a3b3f" });
      const left = Math.floor(head) * across;
      const column = { x: left, width: across, height };
      rect({ ...column, fillStyle: "#14595a", strokeWidth: 0 });
      for (let cell = 0; cell < 16 * 9; cell++) {
        const [x, y] = [cell % 16, Math.floor(cell / 16)];
        const [was, is] = [age(beat + 31, x, y), age(beat, x, y)];
        const size = is ? (was ? 1 : ease) : was ? 1 - ease : 0;
        const fillStyle = colours[Math.min(3, (is || was || 4) - 1)];
        const dot = { cx: (x + 0.5) * across, cy: (y + 0.5) * down };
        const [w, h] = [4 + (across - 8) * size, 4 + (down - 8) * size];
        const at = { x: dot.cx - w / 2, y: dot.cy - h / 2, fillStyle };
        rect({ ...at, ...rounded, width: w, height: h });
        const since = (head - x + 16) % 16;
        const sounded = age(beat + 32.01 - since / 4, x, y) === 1;
        if (!sounded || since > 4) continue;
        const ring = { strokeStyle: "white", strokeWidth: 4 - since };
        circle({ ...dot, ...ring, radius: unit * (0.5 + since / 3) });
      }
    }),
  )
  .render();
