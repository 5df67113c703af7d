// Techno: an acid line under a slow filter sweep, in a tunnel.
import { animatable, createVisualisation, loop } from "attacca";
import { pattern, sine, tempo } from "attacca";

tempo(130);
loop("kick", "bd*4");
loop("hats", pattern("[hh hh oh hh]*4").velocity("[.5 .3 .8 .4]*4"));
loop("clap", "~ cp ~ <cp [cp ~ ~ cp]>", { reverb: 0.3 });
loop("acid", pattern("{f2 f2 f3 ab2 f2 eb3 c3}%16").legato(0.6), {
  instrument: "synth",
  filter: sine.exponentialRange(300, 4000).slow(8),
  resonance: 0.7,
});
loop("stab", "<[~ [f3,ab3,c4] ~ ~] ~>", {
  instrument: "keys",
  delay: 0.6,
  delayFeedback: 0.6,
});

const frame = (colour: string, strokeWidth: number) =>
  animatable().withRenderer((stage) => {
    const { rect, translate, rotate, center, width, time } = stage;
    const size = width * 1.4 * (1 - stage.releaseFactor) ** 2;
    const square = { x: -size / 2, y: -size / 2, strokeWidth };
    translate(center, () =>
      rotate(time / 4000 + size / 900, () =>
        rect({
          ...square,
          width: size,
          height: size,
          strokeStyle: colour,
        }),
      ),
    );
  });

createVisualisation
  .setup(({ onRender, onNoteDown }) => {
    onRender(({ background }) => background({ color: "#050505" }));
    onNoteDown(({ visualisation, note, track }) => {
      if (track === "hats") return;
      const shape =
        track === "acid" ? frame("#b6ff3c", 1) : frame("white", 5);
      visualisation.add(note, shape.attack(1).release(2500));
    });
  })
  .render();
