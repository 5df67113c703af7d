// Postcard: a greeting that plays.
import { createVisualisation } from "attacca";
import { loop, pattern } from "attacca";

const greeting = "Wish you\nwere here";
const paper = "teal";

const chords = pattern("<C Am F G>").chord();
const tune = chords.transpose(12).arp("updown", 8);
loop("tune", tune, { instrument: "pluck", delay: 0.3 });
loop("beat", "bd [~ bd] cp ~");

const confetti = Array.from({ length: 90 }, () => ({
  x: 600 * Math.random(),
  y: 600 * Math.random(),
  speed: 0.03 + 0.1 * Math.random(),
  hue: 360 * Math.random(),
}));

createVisualisation
  .withSettings({ width: 600, height: 600 })
  .setup(({ onRender }) => {
    onRender((stage) => {
      stage.background({ color: paper });
      for (const { x, y, speed, hue } of confetti) {
        stage.polygon({
          cx: x,
          cy: ((y + stage.time * speed) % 640) - 20,
          radius: 10,
          sides: 3,
          rotation: (stage.time * speed) / 30,
          fillStyle: `hsl(${hue} 90% 70%)`,
          strokeWidth: 0,
        });
      }
      stage.text({
        text: greeting,
        x: 300,
        y: 300,
        fontSize: 80 + 40 * stage.audio.level,
        fontWeight: "bold",
        align: "center",
        baseline: "middle",
        fillStyle: "white",
      });
    });
  })
  .render();
