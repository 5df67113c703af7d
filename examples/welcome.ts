// Welcome: a beat, a bass and a melody, each note a ripple.
// Change a number or a colour and press Ctrl+Enter. The music does not stop.
import { animatable, createVisualisation, loop, pattern, tempo } from "attacca";

tempo(112);
loop("beat", "bd [~ bd] sn ~, hh*8");
loop("bass", "<a1 f1 c2 g1>(3,8)", { instrument: "bass" });
loop("tune", pattern("0 4 7 <9 11> 2 7 4 <6 8>").scale("A3 minor"), { instrument: "pluck", delay: 0.4 });

const colours: Record<string, string> = { beat: "#ff6b4a", bass: "#ffd166", tune: "#4cc9f0" };

createVisualisation
  .withState({ turn: 0 })
  .setup(({ state, onRender, onNoteDown }) => {
    onRender(({ background }) => background({ color: "#0e0d1a" }));

    onNoteDown(({ visualisation, note, noteNumber, track }) => {
      const angle = (state.turn += 2.4);
      const colour = colours[track ?? ""] ?? "white";
      const ripple = animatable().withRenderer(({ circle, center, width, height, releaseFactor }) => {
        const reach = (Math.min(width, height) * (noteNumber - 29)) / 125;
        const at = { cx: center.x + Math.cos(angle) * reach, cy: center.y + Math.sin(angle) * reach };
        circle({
          ...at,
          radius: 130 * (1 - releaseFactor ** 3),
          strokeStyle: colour,
          strokeWidth: 2,
          opacity: releaseFactor ** 2,
        });
        circle({ ...at, radius: 12 * releaseFactor, fillStyle: colour, strokeStyle: colour });
      });
      visualisation.add(note, ripple.attack(1).release(3000));
    });
  })
  .render();
