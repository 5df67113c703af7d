// A small set: bring the parts in.
import { animatable, createVisualisation } from "attacca";
import { loop, pattern, sine, tempo } from "attacca";

tempo(124);
const sides = 6;
const chords = pattern("<Am Am F G>").chord();

loop("kick", "bd*4");
loop("bass", "<a1 a1 f1 g1>(5,8)", { instrument: "bass" });
loop("clap", "~ cp ~ cp", { reverb: 0.3 });
loop("hats", "[hh hh oh hh]*4", { gain: 0.5 });
loop("arp", chords.transpose(12).arp("updown", 16), {
  instrument: "pluck",
  filter: sine.range(900, 5000).slow(8),
  delay: 0.3,
});

const hues: Record<string, number> = {
  arp: 190,
  kick: 330,
  bass: 270,
  clap: 50,
};
let turn = 0;

const ring = (hue: number, rotation: number) =>
  animatable().withRenderer((stage) => {
    const age = 1 - stage.releaseFactor;
    stage.polygon({
      cx: stage.center.x,
      cy: stage.center.y,
      radius: 10 + stage.height * age * age,
      sides,
      rotation: rotation + age,
      strokeStyle: `hsl(${hue} 100% 60%)`,
      strokeWidth: hue === hues.arp ? 2 : 16 * age,
      opacity: 1 - age * age,
    });
  });

createVisualisation
  .setup(({ onRender, onNoteDown }) => {
    onRender((stage) => {
      stage.background({ color: "#07060f" });
    });

    onNoteDown(({ visualisation, note, track }) => {
      if (track === "hats") return;
      turn += 0.06;
      const hue = hues[track ?? "clap"] ?? 120;
      const shape = ring(hue, turn).attack();
      visualisation.add(note, shape.release(2400));
    });
  })
  .render();
