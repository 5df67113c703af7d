// Kaleidoscope: bells light up pieces of glass between mirrors.
import { createVisualisation, loop, pattern } from "attacca";
import { slider, tempo } from "attacca";

const mirrors = slider(6, 3, 10, 1); // Drag it while it plays.
const hues = [320, 195, 30, 260, 345, 170, 220];

tempo(108);
const bells = pattern("{0 4 2 7 4 9 8}%8")
  .off(3 / 16, (p) => p.add(4).velocity(0.3))
  .add("<0 0 -2 -1>")
  .every(4, (p) => p.rev(), 3)
  .scale("e4 minor");
const chords = pattern("<Em7 Em9 Cmaj7 D6>").chord();
const drums = "bd(3,8), ~ rim:1, [~ mt:2 ht:2 ht:2?]*2, hh:3*16?";
loop("bells", bells, { instrument: "keys", reverb: 0.4 });
loop("chords", chords, { instrument: "pad", gain: 0.5 });
loop("bass", "<e2 e2 c2 d2>(3,8)", { instrument: "bass", gain: 0.7 });
loop("drums", drums, { gain: 0.55 });

// A shard is an SVG path, about 2 across. Cut one of your own.
const shards = ["M-1 0 0-.5 1.2 0 0 .5Z", "M-1-.6 1.1-.2-.3 .9Z"];
const glass = Array.from({ length: 14 }, (_, index) => ({
  shard: shards[index % shards.length],
  hue: hues[index % hues.length],
  light: 0,
}));
let struck = 0;

createVisualisation
  .setup(({ onRender, onNoteDown }) => {
    onNoteDown(({ track }) => {
      if (track !== "drums") glass[(struck += 5) % 14]!.light = 1;
    });

    onRender(({ background, path, center, bar, deltaTime }) => {
      const reach = Math.hypot(center.x, center.y);
      background({ color: "#12042b" });

      glass.forEach((piece, index) => {
        piece.light *= Math.exp(-deltaTime / 700);
        // Each piece tumbles out from the middle, and starts again.
        const gone = (index / 14 + bar / 14) % 1;
        const out = 1.15 * reach * gone ** 1.6;
        const shard = new Path2D(piece.shard);
        const rosette = new Path2D();
        for (let image = 0; image < 2 * mirrors; image++) {
          const place = new DOMMatrix()
            .translate(center.x, center.y)
            .rotate((Math.floor(image / 2) * 360) / mirrors + bar * 4)
            .scale(1, image % 2 ? -1 : 1)
            .rotate(index * 47 + bar * 12)
            .translate(out, 0)
            .rotate(index * 70 + bar * (index % 2 ? 40 : -30))
            .scale(out * 0.38);
          rosette.addPath(shard, place);
        }
        path({
          d: rosette,
          fillStyle: `hsl(${piece.hue} 100% ${38 + 22 * piece.light}%)`,
          strokeStyle: `hsl(${piece.hue} 100% 75%)`,
          blendMode: "screen",
          opacity: Math.min(0.9, 6 - 6 * gone),
        });
      });
    });
  })
  .render();
