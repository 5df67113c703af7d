// Big type: a breakbeat squeezes and stretches a poster.
import { createVisualisation, loop, pattern, tempo } from "attacca";

// Write your own words here, and run.
const words = ["NEVER", "STOP", "THE", "BEAT", "PLAY", "IT", "LIVE"];
const inks = [
  { paper: "#ff3b1f", ink: "#16110f" },
  { paper: "#16110f", ink: "#fff1d6" },
  { paper: "#fff1d6", ink: "#1f3bff" },
];

tempo(168);
const breaks = pattern(`<
  [bd ~ bd ~ sn ~ ~ sn:2 ~ sn:2 bd bd:2 sn ~ ~ sn:2]!2
  [bd ~ bd ~ sn ~ ~ sn:2 ~ sn:2 bd ~ ~ ~ sn ~]
  [~ sn:2 bd bd:2 sn ~ ~ sn:2 ~ sn:2 [bd,cr] ~ sn sn:2*2 sn sn:2]
>`).velocity("[1 .45 .9 .5]*4");
const chords = pattern("<Fm9 Fm9 Dbmaj9 Ebadd9>/2").chord();
const stabs = chords.transpose(12).struct("<[x ~@2 x ~@4] [~ x ~@2]>");
const sub = pattern("<[0@3 0@3 12 ~] [0@5 7 12@2]>");
loop("break", breaks, { gain: 0.7 });
loop("ride", pattern("hh*8").velocity("[.6 .35]*4"));
loop("sub", sub.add("<29 29 25 27>/2"), {
  instrument: "bass",
  gain: 0.7,
});
loop("stabs", stabs, { instrument: "keys", gain: 0.6, delay: 0.5 });

// Each drum pushes the goal on, and the poster hurries after it.
let goal = 0;
let phase = 0;

createVisualisation
  .setup(({ onRender, onNoteDown }) => {
    onNoteDown(({ value }) => {
      if (value === "bd" || value === "sn") goal += 0.22;
    });

    onRender(({ rect, text, translate, scale, width, ...stage }) => {
      phase += (goal - phase) * (1 - Math.exp(-stage.deltaTime / 70));
      const shares = words.map((_, row) => 3 ** Math.cos(row - phase));
      const total = shares.reduce((sum, share) => sum + share, 0);
      const fontSize = width / 6;
      let y = 0;

      words.forEach((word, row) => {
        const { paper, ink } = inks[row % inks.length]!;
        const height = (stage.height * shares[row]!) / total;
        rect({
          y,
          width,
          height: height + 1,
          fillStyle: paper,
          strokeWidth: 0,
        });
        const x = width * (0.5 + 0.2 * Math.sin(phase / 4 + row * 3));
        translate({ x, y: y + height * 0.89 }, () =>
          scale({ x: 1, y: (1.08 * height) / fontSize }, () =>
            text({
              text: `${word} `.repeat(
                Math.ceil(20 / (word.length + 1)),
              ),
              x: 0,
              y: 0,
              align: "center",
              fontSize,
              fontFamily: "Arial Black, Arial, sans-serif",
              fontWeight: 900,
              fillStyle: ink,
            }),
          ),
        );
        y += height;
      });
    });
  })
  .render();
