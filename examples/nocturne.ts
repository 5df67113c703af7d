// Nocturne: piano, strings and flute, from a 15 MB SoundFont.
import { animatable, createVisualisation, loop } from "attacca";
import { pattern, slider, soundfont, tempo } from "attacca";

// The first run fetches it. Try "Violin" or "Oboe" for the "Flute".
const font = await soundfont();
const reverb = slider(0.35, 0, 1);
const play = (name: string, volume: number) => ({
  instrument: font.instrument(name, { volume }),
  reverb,
});

tempo(84, { beatsPerBar: 3 });
const chords = pattern("<Am7 Fmaj7 Cmaj7 G Dm7 Am7 Bm7b5 E7>").chord();
const broken = chords.arp("0 2 4 5 4 2").legato(2.5);
loop("piano", broken.velocity(".7 .5 .6"), play("piano", 0));
loop("strings", chords, play("Slow Strings", -14));
loop("cello", "<a2 f2 c2 g2 d2 a2 b2 e2>", play("Cello", -8));
loop(
  "flute",
  `<[e5@2 c5] [a5@2 e5] [g5 e5 b4] d5
    [f5@2 a5] [e5 [d5 c5] a4] [d5@2 f5] [e5 g#4 b4]>`,
  play("Flute", -6),
);

const hues: Record<string, number> = { piano: 40, flute: 180 };
let place = 0;

// Each note is a lantern that rises from the lake.
const lantern = (hue: number, across: number, pitch: number) =>
  animatable().withRenderer((stage) => {
    const { width, height, time, releaseFactor: opacity } = stage;
    const cx = width * across + 12 * Math.sin(time / 900);
    const shore = height * (0.95 - (pitch - 36) / 220);
    const cy = shore - (height * time) / 9000;
    const colour = `hsl(${hue} 100% 66%)`;
    const glow = { cx, cy, radius: height / 16 };
    const halo = `hsl(${hue} 100% 60% / 0.15)`;
    const stops = ["white", colour, halo, "transparent"];
    const fillStyle = stage.radialGradient({ ...glow, stops });
    stage.circle({ ...glow, fillStyle, opacity, strokeWidth: 0 });
    const ripple = { radiusX: time / 25, radiusY: time / 160 };
    const faint = { strokeStyle: colour, opacity: opacity ** 4 };
    stage.ellipse({ cx, cy: shore, ...ripple, ...faint });
  });

createVisualisation
  .setup(({ onRender, onNoteDown }) => {
    onRender(({ circle, rect, width, height, time, ...stage }) => {
      const sky = ["#0a1238", "#262663", "#5a4a9c"];
      const start = { x: 0, y: 0 };
      const end = { x: 0, y: height * 0.68 };
      const color = stage.linearGradient({ start, end, stops: sky });
      stage.background({ color });
      const cx = width * 0.72;
      stage.withStyles({ fillStyle: "#fff3d6", strokeWidth: 0 }, () => {
        rect({ ...end, width, height, fillStyle: "#0f143a" });
        circle({ cx, cy: height / 4, radius: height / 10 });
        for (let wave = 0; wave < 14; wave++) {
          const sway = Math.sin(wave * 5 + time / 700);
          const half = (height / 50) * (4 + 2 * sway);
          const at = { x: cx - half, y: height * (0.69 + wave / 48) };
          const opacity = 0.7 - wave / 22;
          rect({ ...at, width: 2 * half, height: 2, opacity });
        }
      });
    });
    onNoteDown(({ visualisation, note, noteNumber, track }) => {
      place = (place + 0.618) % 1;
      const hue = hues[track ?? ""] ?? 335;
      const light = lantern(hue, place, noteNumber);
      visualisation.add(note, light.attack().release(7000));
    });
  })
  .render();
