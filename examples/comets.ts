// Comets: trails, gradients, blend modes and text, around the live waveform.
import {
  animatable,
  createVisualisation,
  loop,
  pattern,
  tempo,
} from "attacca";

tempo(118);
loop("drums", "bd*4, ~ cp, [~ hh]*4");
loop("bass", "[~ <a1 f1 c2 g1>]*4", { instrument: "bass" });
loop(
  "sparks",
  pattern("{a4 e5 c5 a5 g5 e4 b4}%16").velocity("[.7 .3 .5]*4"),
  {
    instrument: "pluck",
    delay: 0.4,
  },
);

const comet = () =>
  animatable<{ hue: number; angle: number; reach: number }>(
    "comet",
  ).withRenderer((stage) => {
    const {
      path,
      circle,
      radialGradient,
      center,
      props,
      time,
      deltaTime,
      releaseFactor,
    } = stage;
    const unit = Math.min(stage.width, stage.height);
    const at = (ms: number) => {
      const radius =
        unit * (0.2 + props.reach * (1 - Math.exp(-ms / 1100)));
      const angle = props.angle + ms / 900;
      return {
        x: center.x + radius * Math.cos(angle),
        y: center.y + radius * Math.sin(angle),
      };
    };
    const head = at(time);
    const colour = `hsl(${props.hue} 100% 62%)`;
    // Joining this frame's place to the last one's leaves no gaps in the trail.
    const points = [at(Math.max(0, time - deltaTime)), head];
    path({
      points,
      strokeStyle: "white",
      strokeWidth: (unit / 250) * releaseFactor,
    });
    const halo = {
      cx: head.x,
      cy: head.y,
      radius: (unit / 22) * releaseFactor,
    };
    const fillStyle = radialGradient({
      ...halo,
      stops: [
        "white",
        [0.18, colour],
        [0.45, `hsl(${props.hue} 100% 40% / 0.4)`],
        "transparent",
      ],
    });
    circle({
      ...halo,
      fillStyle,
      strokeWidth: 0,
      blendMode: "lighten",
    });
  });

createVisualisation
  .withState({ angle: 0 })
  .setup(({ state, onRender, onNoteDown }) => {
    onRender((stage) => {
      const {
        background,
        trails,
        circle,
        path,
        text,
        center,
        audio,
        bar,
        beat,
      } = stage;
      const unit = Math.min(stage.width, stage.height);
      const middle = { cx: center.x, cy: center.y };
      background({
        color: stage.radialGradient({
          ...middle,
          radius: unit,
          stops: ["#190b33", "#020208"],
        }),
      });
      trails(1100);

      const points = Array.from({ length: 96 }, (_, index) => {
        const angle = (2 * Math.PI * index) / 96;
        const radius =
          unit *
          (0.2 +
            0.09 * audio.waveform[index * 8]! * Math.sin(angle / 2));
        return {
          x: center.x + radius * Math.sin(angle),
          y: center.y - radius * Math.cos(angle),
        };
      });
      const stops = ["#2ee6ff", "#a04bff", "#ff3d8b", "#2ee6ff"];
      const strokeStyle = stage.conicGradient({
        ...middle,
        startAngle: bar * Math.PI,
        stops,
      });
      path({
        points,
        smooth: true,
        closed: true,
        strokeStyle,
        strokeWidth: unit / 400,
      });

      // A solid disc covers the trails, which keeps the words sharp.
      circle({
        ...middle,
        radius: unit * 0.16,
        fillStyle: "#07031a",
        strokeWidth: 0,
      });
      text({
        text: ["RISE", "TURN", "BURN", "FADE"][Math.floor(bar) % 4]!,
        ...center,
        align: "center",
        baseline: "middle",
        fontSize: unit / 16,
        fontWeight: 800,
        letterSpacing: unit / 90,
        fillStyle: "white",
        opacity: 1 - 0.4 * (beat % 1),
      });
    });

    onNoteDown(({ visualisation, note, noteNumber, attack, track }) => {
      if (track === "drums") return;
      const props = {
        hue: track === "bass" ? 35 : 180 + (noteNumber % 12) * 14,
        angle: (state.angle += 2.4),
        reach: 0.1 + Math.abs(noteNumber - 60) / 65,
      };
      visualisation.add(
        note,
        comet().withProps(props).attack(attack).release(3200),
      );
    });
  })
  .render();
