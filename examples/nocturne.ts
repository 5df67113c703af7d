// Nocturne: piano, strings and a flute on the General MIDI SoundFont.
import { animatable, createVisualisation, loop } from "attacca";
import { pattern, slider, soundfont, tempo } from "attacca";

// The first run fetches the SoundFont, which is 15 MB.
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

const hues: Record<string, number> = { piano: 45, flute: 190 };

createVisualisation
  .setup(({ onRender, onNoteDown }) => {
    onRender(({ background }) => background({ color: "#0a0f22" }));
    onNoteDown(({ visualisation, note, noteNumber, track, time }) => {
      const hue = hues[track ?? ""] ?? 280;
      const star = animatable().withRenderer((stage) => {
        const { circle, width, height, releaseFactor } = stage;
        const cx = width * (0.08 + 0.84 * ((time / 8571) % 1));
        const cy = height * (1 - (noteNumber - 30) / 58);
        const color = `hsl(${hue} 90% 70%)`;
        const glow = { cx, cy, opacity: releaseFactor };
        const radius = 6 + 60 * (1 - releaseFactor);
        circle({ ...glow, radius, strokeStyle: color });
        circle({ ...glow, radius: 5, fillStyle: color });
      });
      visualisation.add(note, star.attack().release(6000));
    });
  })
  .render();
