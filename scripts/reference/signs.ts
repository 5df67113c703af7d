// The reference's entries for notation and special comments. They are not TypeScript names, so they have no TSDoc.
import type { ReferenceEntry } from "../../app/features/learn/reference/entry.js";

const NO_TYPES = { tables: [], members: [], typeNames: [] };

interface Sign {
  /** The symbol. An entry for a kind of value, such as drums, has none. */
  sign?: string;
  called: string;
  written: string;
  prose: string;
  /** The notation of its example. */
  plays: string;
}

const SIGNS: Sign[] = [
  {
    called: "steps",
    written: "a b c",
    prose:
      "A notation is a string that describes one bar. Its steps are separated by spaces and share the bar equally, so more steps play faster.",
    plays: "bd hh sn hh",
  },
  {
    called: "drums",
    written: "bd sn hh oh cp lt mt ht rim cr",
    prose:
      "The built-in kit: kick `bd`, snare `sn` or `sd`, closed hat `hh`, open hat `oh`, clap `cp`, toms `lt`, `mt` and `ht`, rim shot `rim` and crash cymbal `cr`.",
    plays: "<[bd sn hh oh] [cp rim [ht mt lt] cr]>",
  },
  {
    called: "pitches",
    written: "c4 eb2 f# 60 60.5 440hz",
    prose:
      "A note's name, a MIDI number or a frequency. Middle C is `c4` or `60`, `b` is flat and `#` sharp, and the octave is 3 when none is given. Fractions are microtones.",
    plays: "c4 eb4 f#4 67 440hz 70.5",
  },
  {
    sign: "~",
    called: "rest",
    written: "a ~ b - c r",
    prose: "A step of silence. `-` and `r` mean the same.",
    plays: "bd ~ sn ~ ~ bd sn ~",
  },
  {
    sign: "[ ]",
    called: "group",
    written: "a [b c]",
    prose: "The steps in the brackets share one step. Groups may hold groups.",
    plays: "bd [hh hh] sn [hh [hh hh]]",
  },
  {
    sign: "< >",
    called: "take turns",
    written: "<a b c>",
    prose: "One step each time round: `a` in the first bar, `b` in the second, and so on.",
    plays: "c4 e4 g4 <a4 b4 c5>",
  },
  {
    sign: ",",
    called: "layers",
    written: "a b, c d e",
    prose: "Layers that play together. In brackets they make a chord: `[c,e,g]`.",
    plays: "c3 g2, [e4,g4] [e4,a4] [e4,c5]",
  },
  {
    sign: "*",
    called: "faster",
    written: "a*2",
    prose: "Plays a step so many times within its own time. The number may be a pattern: `hh*<8 16>`.",
    plays: "bd sn*2, hh*<8 16>",
  },
  {
    sign: "/",
    called: "slower",
    written: "[a b]/2",
    prose: "Stretches a step, so that it takes so many turns to play.",
    plays: "[c4 e4 g4 b4]/2",
  },
  {
    sign: "!",
    called: "repeat",
    written: "a!3",
    prose: "So many steps of the same. `a!3` is `a a a`, and so is `a ! !`.",
    plays: "bd!3 sn",
  },
  {
    sign: "@",
    called: "lengthen",
    written: "a@3",
    prose: "One step, so many times as long as the others. In `<a@2 b>`, `a` lasts two bars.",
    plays: "c4@3 e4 g4@2 a4 g4",
  },
  {
    sign: "_",
    called: "hold",
    written: "a _ _",
    prose: "Holds the step before it for one more step. `a _ _` is `a@3`.",
    plays: "c4 _ _ e4 g4 _ a4 g4",
  },
  {
    sign: "( )",
    called: "Euclidean rhythm",
    written: "a(3,8)  a(3,8,2)",
    prose:
      "Spreads hits as evenly as it can over steps: `a(3,8)` is `x..x..x.`. A third number moves them later by so many steps, and `a(-3,8)` plays the five steps that are left out.",
    plays: "bd(3,8), rim(<5 7>,16,2)",
  },
  {
    sign: "?",
    called: "maybe",
    written: "a?  a?0.2",
    prose: "Drops each event by chance: half of them, or the share that is given.",
    plays: "bd sn, hh*16?0.3",
  },
  {
    sign: "|",
    called: "choice",
    written: "a b | c d",
    prose: "Plays one of the options, by chance, each time round.",
    plays: "bd [sn | cp | ht mt lt]",
  },
  {
    sign: "{ }",
    called: "polymeter",
    written: "{a b c, d e}",
    prose:
      "Every layer steps at the pace of the first and wraps round, so layers of unequal length drift apart.",
    plays: "{c3 g3 c3 g3, c5 eb5 g4}",
  },
  {
    sign: "%",
    called: "steps in a bar",
    written: "{a b c}%4",
    prose: "Sets how many steps of a polymeter are played in each bar.",
    plays: "{c4 eb4 g4 bb4 c5}%8",
  },
  {
    sign: ".",
    called: "group without brackets",
    written: "a . b c . d",
    prose: "Divides the bar into equal groups. `a . b c . d` is `[a] [b c] [d]`.",
    plays: "bd . hh hh . sn . hh hh hh",
  },
  {
    sign: "..",
    called: "range",
    written: "0 .. 3",
    prose: "Whole numbers, one step each: `0 .. 3` is `0 1 2 3`. A range may fall.",
    plays: "<[60 .. 67] [68 .. 61]>",
  },
  {
    sign: ":",
    called: "variant",
    written: "bd:2  bd:<1 2>",
    prose: "Picks a variant of a drum or a sample. Each built-in drum has four, from `:0` to `:3`.",
    plays: "bd:1 rim:1 rim:2 rim:3",
  },
];

function entryOf({ sign, called, written, prose, plays }: Sign): ReferenceEntry {
  const view = /\b(bd|hh)\b/.test(plays) ? "showStepGrid" : "showPianoRoll";
  return {
    ...NO_TYPES,
    id: `notation ${sign ?? called}`,
    name: sign ?? called,
    title: sign ? `${sign} ${called}` : called,
    signature: written,
    prose,
    source: "Written in the string that `loop` or `pattern` takes.",
    example: `import { loop, ${view} } from "attacca";\n\nloop("example", "${plays}");\n${view}();\n`,
  };
}

export const NOTATION: ReferenceEntry[] = SIGNS.map(entryOf);

const comment = (name: string, prose: string, example: string): ReferenceEntry => ({
  ...NO_TYPES,
  id: name,
  name,
  title: `// ${name}`,
  signature: `// ${name}`,
  prose,
  source: "A comment that Attacca reads.",
  example,
});

export const SPECIAL_COMMENTS: ReferenceEntry[] = [
  comment(
    "@fresh",
    "Makes a top-level variable start again in every run. Without it, the variable keeps its value until you edit its starting value. Write it on the variable's line or the line above.",
    `import { createVisualisation } from "attacca";

// Run it again: only the second starts from 0.
let carried = 0;
let restarted = 0; // @fresh

createVisualisation
  .setup(({ onRender }) => {
    onRender(({ text }) => {
      text({ text: carried++, x: 40, y: 80, fontSize: 64 });
      text({ text: restarted++, x: 40, y: 160, fontSize: 64 });
    });
  })
  .render();
`,
  ),
  comment(
    "@slow",
    "Lets the `for` or `while` loop below it take up to a minute. Without it, a loop is stopped after 1 s in a callback, or 5 s in set-up.",
    `import { createVisualisation } from "attacca";

let hits = 0;
// @slow
for (let dart = 0; dart < 1e6; dart++) {
  if (Math.hypot(Math.random(), Math.random()) < 1) hits++;
}

createVisualisation
  .setup(({ onRender }) => {
    onRender(({ text }) => {
      text({ text: \`Pi is about \${(4 * hits) / 1e6}\`, x: 20, y: 80 });
    });
  })
  .render();
`,
  ),
];
