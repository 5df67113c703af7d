import { byWord } from "./word-lists";

export const A_PICTURE = "onRender(({ circle }) => { … })";

const from = (origin: string, table: Record<string, string>): Record<string, string> =>
  Object.fromEntries(Object.entries(table).map(([words, advice]) => [words, `is from ${origin}. ${advice}`]));

/** What to write in place of a name from another tool. Each text continues a sentence that begins with the name. */
export const FOREIGN_NAMES = byWord({
  ...from("p5.js", {
    "createCanvas resizeCanvas":
      "The stage is there already. For a size, write createVisualisation.withSettings({ width: 400, height: 400 })",
    "fill noFill": 'Give the shape its colour: circle({ …, fillStyle: "red" })',
    "stroke noStroke strokeWeight":
      'Give the shape its outline, or a width of 0 for none: circle({ …, strokeStyle: "red", strokeWidth: 2 })',
    "mouseX mouseY mouseIsPressed":
      "Write onRender(({ pointer }) => { … }), and read pointer.x and pointer.y",
    "windowWidth windowHeight": "Write onRender(({ width, height }) => { … })",
    "frameCount millis": "Write onRender(({ time }) => { … }), which counts milliseconds",
    frameRate: "Write createVisualisation.withSettings({ fps: 30 })",
    "push pop": "Write translate({ x: 100, y: 50 }, () => { … }), which ends with its function",
    "triangle quad beginShape vertex": "Write polygon({ points: [{ x: 0, y: 0 }, …] })",
    square: "Write rect({ x: 0, y: 0, width: 50, height: 50 })",
    "textSize textAlign textFont": 'Write text({ text: "Hello", x: 100, y: 100, fontSize: 32 })',
    random: "Write Math.random() * 100 for a number from 0 to 100",
    "TWO_PI HALF_PI TAU": "Write it with Math.PI, as in 2 * Math.PI",
  }),
  ...from("Strudel", {
    "s sound": 'Write loop("beat", "bd sn")',
    "note n": 'Write loop("tune", "c4 e4 g4", { instrument: "keys" })',
    "setcps setcpm setCps setCpm": "Write tempo(120), in beats a minute",
    samples: 'Add the files under Assets, and write rack({ bd: "kick.wav" })',
    "cat slowcat": 'Write alternate("c4", "e4")',
    "seq fastcat": 'Write sequence("c4", "e4")',
  }),
  ...from("Hydra", { "osc voronoi shape solid gradient src noise o0": `To draw, write ${A_PICTURE}` }),
  ...from("Node.js", { require: 'Write an import at the top, such as import * as Tone from "tone";' }),
});

const option = (code: string): string => `Give it to the loop: loop("tune", …, { ${code} })`;

/** What to write in place of a method that Strudel's patterns have. */
export const FOREIGN_METHODS = byWord({
  "s sound bank instrument": option('instrument: "keys"'),
  "lpf cutoff": option("filter: 800"),
  "hpf highpass": option("highpass: 800"),
  "lpq resonance": option("resonance: 0.5"),
  "room reverb": option("reverb: 0.3"),
  delay: option("delay: 0.3"),
  gain: option("gain: 0.5"),
  "note n play start loop": 'To play a pattern, write loop("tune", pattern("c4 e4"))',
  degradeBy: "Write .degrade(0.3)",
  reverse: "Write .rev()",
});
