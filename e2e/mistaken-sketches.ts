export const api = (names, ...lines) => [`import { ${names} } from "attacca";`, ...lines].join("\n");
export const tone = (...lines) => ['import * as Tone from "tone";', ...lines].join("\n");
/** The code is on line 4. */
export const drawing = (names, code) =>
  api(
    "createVisualisation",
    "createVisualisation.setup(({ onRender }) => {",
    `  onRender(({ ${names} }) => {`,
    `    ${code}`,
    "  });",
    "}).render();",
  );
const DOT = "cx: 50, cy: 50, radius: 20";

/** Each sketch with what becomes of its run, and the line and text of the answer. Syntax errors have unit tests. */
export const MISTAKES = [
  // The end of the chain
  [
    api("createVisualisation", "createVisualisation", "  .setup(() => {});"),
    "warned",
    3,
    "This visualisation is never shown. End this same chain with .render(), brackets included: createVisualisation.setup(…).render()",
  ],
  [
    api("createVisualisation", "createVisualisation", "  .setup(() => {})", "  .render;"),
    "warned",
    3,
    "This visualisation is never shown. End this same chain with .render(), brackets included: createVisualisation.setup(…).render()",
  ],
  [
    api("createVisualisation", "createVisualisation.setup(() => {});", "render();"),
    "refused",
    3,
    "render is not defined. Join it to the chain with a dot: createVisualisation.setup(…).render()",
  ],
  [
    api("createVisualisation", "createVisualisation.setup(() => {});", "createVisualisation.render();"),
    "warned",
    2,
    "This visualisation is never shown. End this same chain with .render(), brackets included: createVisualisation.setup(…).render()",
  ],
  [
    api("createVisualisation", "createVisualisation().setup(() => {}).render();"),
    "refused",
    2,
    "createVisualisation takes no brackets. Write createVisualisation.setup(…).render()",
  ],
  [
    api("createVisualisation", "createVisualisation.render().setup(() => {});"),
    "refused",
    2,
    "Nothing can follow .render(). Put it last: createVisualisation.setup(…).render()",
  ],
  [
    api("createVisualisation", "createVisualisation.setup(() => {}).rendre();"),
    "refused",
    2,
    "This visualisation has no method rendre. Write .render in its place.",
  ],
  [
    {
      "main.ts": 'import "./picture";',
      "picture.ts": api("createVisualisation", "createVisualisation.setup(() => {});"),
    },
    "warned",
    2,
    "This visualisation is never shown. End this same chain with .render(), brackets included: createVisualisation.setup(…).render()",
  ],

  // Imports and names
  [
    'loop("beat", "bd sn");',
    "refused",
    1,
    'loop is not imported. At the top, write import { loop } from "attacca";',
  ],
  [
    api("loop", "tempo(100);", 'loop("a", pattern("bd"));'),
    "refused",
    2,
    'tempo is not imported. On line 1, write import { loop, tempo, pattern } from "attacca";',
  ],
  [
    "const synth = new Tone.Synth();",
    "refused",
    1,
    'Tone is not imported. At the top, write import * as Tone from "tone";',
  ],
  [
    "const synth = new PolySynth();",
    "refused",
    1,
    'PolySynth is not imported. At the top, write import { PolySynth } from "tone";',
  ],
  [
    'Scale.get("C major");',
    "refused",
    1,
    'Scale is not imported. At the top, write import { Scale } from "tonal";',
  ],
  [
    "new THREE.Scene();",
    "refused",
    1,
    'THREE is not imported. At the top, write import * as THREE from "three";',
  ],
  ["d3.range(3);", "refused", 1, 'd3 is not imported. At the top, write import * as d3 from "d3";'],
  [
    "easeOutCubic(0.5);",
    "refused",
    1,
    'easeOutCubic is not imported. At the top, write import { easeOutCubic } from "easing-utils";',
  ],
  [
    "WebMidi.enable();",
    "refused",
    1,
    'WebMidi is not imported. At the top, write import { WebMidi } from "webmidi";',
  ],
  [api("loop", 'Loop("a", "bd");'), "refused", 2, "Loop is not defined. Did you mean loop?"],
  [api("loop", 'lop("a", "bd");'), "refused", 2, "lop is not defined. Did you mean loop?"],
  ["const radius = 3;\nconsole.log(raduis);", "refused", 2, "raduis is not defined. Did you mean radius?"],
  [
    api("Loop", 'Loop("a", "bd");'),
    "refused",
    1,
    '"attacca" has no export named "Loop". Did you mean "loop"?',
  ],
  [
    api("createVisualization", "createVisualization.setup(() => {}).render();"),
    "refused",
    1,
    '"attacca" has no export named "createVisualization". Did you mean "createVisualisation"?',
  ],
  [
    "createVisualization.setup(() => {}).render();",
    "refused",
    1,
    'createVisualization is not defined. Did you mean createVisualisation? At the top, write import { createVisualisation } from "attacca";',
  ],
  [
    api("circle", `circle({ ${DOT} });`),
    "refused",
    1,
    '"attacca" has no export named "circle". onRender gives it to its function. Write createVisualisation.setup(({ onRender }) => { onRender(({ circle }) => { … }); }).render()',
  ],
  [
    api("Tone", `new Tone.Synth();`),
    "refused",
    1,
    '"attacca" has no export named "Tone". Write import * as Tone from "tone";',
  ],
  [
    'import Tone from "tone";\nnew Tone.Synth();',
    "refused",
    1,
    '"tone" has no default export. Write import * as Tone from "tone";',
  ],
  [
    'import { Tone } from "tone";\nnew Tone.Synth();',
    "refused",
    1,
    '"tone" has no export named "Tone". Write import * as Tone from "tone";',
  ],
  [
    'import { loop } from "Attacca";\nloop("a", "bd");',
    "refused",
    1,
    '"Attacca" cannot be imported. Did you mean "attacca"? A sketch can import attacca, liminalis, tone, webmidi, easing-utils, tonal, three, d3 and its own files, as in "./key".',
  ],
  [
    'import loop from "attacca";\nloop("a", "bd");',
    "refused",
    1,
    '"attacca" has no default export. Write import { loop } from "attacca";',
  ],
  [
    'const Tone = require("tone");',
    "refused",
    1,
    'require is from Node.js. Write an import at the top, such as import * as Tone from "tone";',
  ],
  [tone("new Tone.synth();"), "refused", 2, "Tone has no synth. Write Tone.Synth"],
  [
    tone("const s = Tone.Synth();"),
    "refused",
    2,
    "Tone.Synth is a class, so it needs new. Write new Tone.Synth(…)",
  ],

  // What callbacks are given
  [
    drawing("", `circle({ ${DOT} });`),
    "refused",
    4,
    "circle is not taken from the function's argument. On line 3, write onRender(({ circle }) => {",
  ],
  [
    drawing("circle", `circle({ cx: center.x, cy: 1, radius: 2 });`),
    "refused",
    4,
    "center is not taken from the function's argument. On line 3, write onRender(({ circle, center }) => {",
  ],
  [
    drawing("cirle", `cirle({ ${DOT} });`),
    "refused",
    4,
    "onRender gives nothing named cirle. Write circle, here and on line 3.",
  ],
  [
    api(
      "createVisualisation",
      "createVisualisation.setup(({ onRender }) => {",
      "  onNoteDown(() => {});",
      "}).render();",
    ),
    "refused",
    3,
    "onNoteDown is not taken from the function's argument. On line 2, write setup(({ onRender, onNoteDown }) => {",
  ],
  [
    api(
      "createVisualisation",
      "createVisualisation.setup(({ circle }) => {",
      `  circle({ ${DOT} });`,
      "}).render();",
    ),
    "refused",
    3,
    "setup gives nothing named circle. onRender gives it to its function. Write createVisualisation.setup(({ onRender }) => { onRender(({ circle }) => { … }); }).render()",
  ],
  [
    api(
      "createVisualisation",
      "createVisualisation.setup(({ onRender }) => {",
      `  onRender((circle) => circle({ ${DOT} }));`,
      "}).render();",
    ),
    "refused",
    3,
    "circle needs curly brackets around it. On line 3, write onRender(({ circle }) => …",
  ],
  [
    drawing("circle, widht", "circle({\n cx: widht / 2,\n cy: 1, radius: 2 });"),
    "refused",
    5,
    "onRender gives nothing named widht. Write width, here and on line 3.",
  ],
  [
    api(
      "createVisualisation",
      "createVisualisation.setup((stage) => {",
      "  stage.onRender((frame) => rect({ width: 5, height: 5 }));",
      "}).render();",
    ),
    "refused",
    3,
    "rect is not taken from the function's argument. Write frame.rect",
  ],
  [
    api(
      "createVisualisation",
      "createVisualisation.setup(({ atTime }) => {",
      "  atTime(100, () => tempo(90));",
      "}).render();",
    ),
    "failed",
    3,
    'tempo is not imported. On line 1, write import { createVisualisation, tempo } from "attacca";',
  ],

  // Habits from other tools
  [
    "function setup() {\n  createCanvas(400, 400);\n}\nfunction draw() {\n  background(220);\n}",
    "warned",
    4,
    "Nothing calls draw(): only p5.js does that by itself. To draw, write createVisualisation.setup(({ onRender }) => { onRender(({ circle }) => { … }); }).render()",
  ],
  [
    "background(220);",
    "refused",
    1,
    "background is not defined. onRender gives it to its function. Write createVisualisation.setup(({ onRender }) => { onRender(({ background }) => { … }); }).render()",
  ],
  [
    drawing("background", "background(220);"),
    "refused",
    4,
    'background\'s argument must be an object, but it is 220. Write background({ color: "black" }).',
  ],
  [
    drawing("background", 'background("black");'),
    "refused",
    4,
    'background\'s argument must be an object, but it is "black". Write background({ color: "black" }).',
  ],
  [
    drawing("circle", "circle(100, 100, 50);"),
    "refused",
    4,
    "circle's argument must be an object, but it is 100. Write circle({ cx: 100, cy: 100, radius: 50 }).",
  ],
  [
    drawing("circle", 'fill("red");'),
    "refused",
    4,
    'fill is from p5.js. Give the shape its colour: circle({ …, fillStyle: "red" })',
  ],
  [
    drawing("circle", "circle({ cx: mouseX, cy: 1, radius: random(9) });"),
    "refused",
    4,
    "mouseX is from p5.js. Write onRender(({ pointer }) => { … }), and read pointer.x and pointer.y",
  ],
  ['s("bd sn");', "refused", 1, 's is from Strudel. Write loop("beat", "bd sn")'],
  [
    '$: note("c e g").s("piano");',
    "refused",
    1,
    'note is from Strudel. Write loop("tune", "c4 e4 g4", { instrument: "keys" })',
  ],
  [
    "osc(10).out();",
    "refused",
    1,
    "osc is from Hydra. To draw, write createVisualisation.setup(({ onRender }) => { onRender(({ circle }) => { … }); }).render()",
  ],
  ["setcps(1);", "refused", 1, "setcps is from Strudel. Write tempo(120), in beats a minute"],
  [
    api("loop, pattern", 'loop("a", pattern("c e").s("piano"));'),
    "refused",
    2,
    'This pattern has no method s. Give it to the loop: loop("tune", …, { instrument: "keys" })',
  ],
  [
    api("loop, pattern", 'loop("a", pattern("c e").lpf(300));'),
    "refused",
    2,
    'This pattern has no method lpf. Give it to the loop: loop("tune", …, { filter: 800 })',
  ],
  [
    api("loop", 'loop("a", "c e".fast(2));'),
    "refused",
    2,
    'Text has no method fast. Write pattern("c e").fast(…)',
  ],
  [
    api("pattern", 'pattern("bd sn");'),
    "warned",
    2,
    'Nothing plays this pattern. Write loop("tune", pattern("bd sn"))',
  ],
  [
    api("loop", 'loop("bd sn");'),
    "refused",
    2,
    'loop takes a name and then a pattern, but got "bd sn" and undefined. Write loop("beat", "bd sn").',
  ],
  [
    api("loop", "loop(beat, bd);"),
    "refused",
    2,
    'beat is not defined. If it is text, write it in quotes: "beat"',
  ],
  ["const y = sin(1);", "refused", 1, "sin is not defined. Write Math.sin"],

  // Promises
  [
    api("song", 'const tune = song("lantern.mid");', "tune.play();"),
    "refused",
    3,
    'An await is missing: tune is a promise, so it has no play yet. On line 2, write const tune = await song("lantern.mid");',
  ],
  [
    api("song", 'const tune = song("lantern.mid");', "const seconds = tune.duration;"),
    "warned",
    3,
    'An await is missing: tune is a promise, so it has no duration yet. On line 2, write const tune = await song("lantern.mid");',
  ],
  [
    api("song", 'const tune = song("lantern.mid");', "tune.loop = true;"),
    "warned",
    3,
    'An await is missing: tune is a promise, so it has no loop yet. On line 2, write const tune = await song("lantern.mid");',
  ],
  [
    api("song", 'await song("lantern.mid").play();'),
    "refused",
    2,
    'An await is missing: song("lantern.mid") is a promise, so it has no play yet. On line 2, write const loaded = await song("lantern.mid"); and then loaded.play',
  ],
  [
    api("song", 'const { notes } = song("lantern.mid");', "for (const n of notes) n;"),
    "refused",
    2,
    'An await is missing: song("lantern.mid") is a promise, so nothing can be taken from it yet. On line 2, write const { notes } = await song("lantern.mid");',
  ],
  [
    api("song, keep", 'const tune = keep("t", () => song("lantern.mid"));', "tune.play();"),
    "refused",
    3,
    'An await is missing: tune is a promise, so it has no play yet. On line 2, write const tune = await keep("t", () => song("lantern.mid"));',
  ],
  [
    api("song, showPianoRoll", 'showPianoRoll({ song: song("lantern.mid") });'),
    "refused",
    2,
    "showPianoRoll takes no song: it shows all that plays. Write const tune = await song(…); tune.play(); showPianoRoll();",
  ],
  [
    api("song, showPianoRoll", 'showPianoRoll(song("lantern.mid"));'),
    "warned",
    2,
    "showPianoRoll takes no song: it shows all that plays. Write const tune = await song(…); tune.play(); showPianoRoll();",
  ],
  [
    api("soundfont", "const font = soundfont();", 'font.instrument("piano");'),
    "refused",
    3,
    "An await is missing: font is a promise, so it has no instrument yet. On line 2, write const font = await soundfont();",
  ],
  [
    api("loop, soundfont", 'loop("a", "c4", { instrument: soundfont() });'),
    "refused",
    2,
    "An await is missing: soundfont() is a promise, which loop cannot use. On line 2, write await soundfont()",
  ],
  [
    "async function load() { return [1]; }\nconst list = load();\nlist.forEach(() => {});",
    "refused",
    3,
    "An await is missing: list is a promise, so it has no forEach yet. On line 2, write const list = await load();",
  ],
  [
    {
      "main.ts": 'import { tune } from "./tune";\ntune.play();',
      "tune.ts": api("song", 'export const tune = song("lantern.mid");'),
    },
    "refused",
    2,
    "tune has no method play. If it comes from song(…) or soundfont(…), write await before that call.",
  ],
  [
    api(
      "createVisualisation, song",
      "createVisualisation.setup(() => {",
      '  const tune = song("lantern.mid");',
      "  tune.play();",
      "}).render();",
    ),
    "refused",
    4,
    'An await is missing: tune is a promise, so it has no play yet. On line 3, write const tune = await song("lantern.mid"); and put async before the function on line 2.',
  ],

  // Notes and drums
  [
    api("loop", 'loop("a", "H4 c4");'),
    "warned",
    2,
    '"H4" is not a pitch. Did you mean "B4"? The German H is written B. A pitch is written like "eb3", 60 or "440hz".',
  ],
  [
    api("loop", 'loop("a", "bdd sn");'),
    "warned",
    2,
    'There is no drum named "bdd". Did you mean "bd"? The kit has: bd, rim, sn, sd, cp, hh, lt, oh, mt, cr, ht.',
  ],
  [
    api("loop", 'loop("a", "h e");'),
    "warned",
    2,
    'There is no drum named "h". Did you mean "hh"? For the note, write "b". The kit has: bd, rim, sn, sd, cp, hh, lt, oh, mt, cr, ht.',
  ],
  [
    api("loop", 'loop("a", "kick");'),
    "warned",
    2,
    'There is no drum named "kick". Write "bd". The kit has: bd, rim, sn, sd, cp, hh, lt, oh, mt, cr, ht.',
  ],
  [api("loop", 'loop("a", "c4#");'), "warned", 2, '"c4#" is not a note or a drum. Did you mean "c#4"?'],
  [api("loop", 'loop("a", "fis4");'), "warned", 2, '"fis4" is not a note or a drum. Did you mean "f#4"?'],
  [
    api("loop, pattern", 'loop("a", pattern("H4").transpose(2));'),
    "warned",
    2,
    '"H4" is not a pitch. Did you mean "B4"? The German H is written B. A pitch is written like "eb3", 60 or "440hz".',
  ],
  [
    api("loop, pattern", 'loop("a", pattern("0 1").scale("H4:minor"));'),
    "refused",
    2,
    'A scale is a root and a name, such as "c4 minor" or "<c4:minor f4:dorian>", but received "H4:minor". Did you mean "B4"? The German H is written B. (At character 1 of "H4:minor".)',
  ],
  [
    api("loop, pattern", 'loop("a", pattern("Hm").chord());'),
    "refused",
    2,
    'chord() reads symbols such as Cm7 or F#, but received "Hm". The German H is written B. Write "Bm". (At character 1 of "Hm".)',
  ],
  [
    api("instrument", 'instrument("keys").triggerAttackRelease("H4", 1);'),
    "warned",
    2,
    '"H4" is not a pitch. Did you mean "B4"? The German H is written B. A pitch is written like "eb3", 60 or "440hz".',
  ],
  [
    api("instrument", 'instrument("drums").triggerAttackRelease("bdd", 1);'),
    "warned",
    2,
    'There is no drum named "bdd". Did you mean "bd"? The kit has: bd, rim, sn, sd, cp, hh, lt, oh, mt, cr, ht.',
  ],
  [
    tone('new Tone.Synth().toDestination().triggerAttackRelease("H4", "8n");'),
    "warned",
    2,
    '"H4" is not a note that Tone can play. Did you mean "B4"? The German H is written B. Write a letter and an octave, such as "C4" or "Eb2".',
  ],
  [
    tone('new Tone.PolySynth().toDestination().triggerAttackRelease(["C4", "H4"], "8n");'),
    "warned",
    2,
    '"H4" is not a note that Tone can play. Did you mean "B4"? The German H is written B. Write a letter and an octave, such as "C4" or "Eb2".',
  ],
  [
    tone('new Tone.Synth().toDestination().triggerAttackRelease("C", "8n");'),
    "warned",
    2,
    '"C" is not a note that Tone can play. Did you mean "C4"? Write a letter and an octave, such as "C4" or "Eb2".',
  ],
  [
    tone('new Tone.Synth().toDestination().triggerAttackRelease("C4");'),
    "warned",
    2,
    'This note has no duration. Write triggerAttackRelease("C4", "8n").',
  ],
  [
    tone(
      'import { loop } from "attacca";',
      'loop("a", "H4", { instrument: new Tone.Synth().toDestination() });',
    ),
    "warned",
    3,
    '"H4" is not a note. Did you mean "B4"? The German H is written B. Write a letter from A to G with an octave, such as "C4" or "eb2".',
  ],
  [
    api("showPiano", 'showPiano({ lowestNote: "H2" });'),
    "refused",
    2,
    'showPiano\'s lowestNote must be a note from 0 ("C-1") to 127 ("G9"), but it is "H2". Write lowestNote: "C3" or 48.',
  ],
  [
    api("loop", 'loop("a", "c4", { instrument: "piano" });'),
    "refused",
    2,
    'There is no instrument named "piano". There are: drums, synth, bass, pad, pluck, keys.',
  ],
  [
    api("loop", 'loop("a", "c4", { filter: 0.5 });'),
    "warned",
    2,
    'The filter of "a" goes from 20 to 20000 Hz, so 0.5 Hz counts as 20.',
  ],
  [
    api("loop, saw", 'loop("a", "c4", { pan: saw.range(-100, 100) });'),
    "warned",
    2,
    'The pan of "a" goes from -1 to 1, so -100 counts as -1.',
  ],
  [
    tone('new Tone.Synth().toDestination().triggerAttackRelease(["C4", "E4"], 1);'),
    "warned",
    2,
    "A Synth plays one note at a time. For a chord, write new Tone.PolySynth().",
  ],
  [
    tone('new Tone.Oscillator("H4").toDestination();'),
    "refused",
    2,
    'Tone cannot use "H4" here. Did you mean "B4"? The German H is written B. Write a number, a note such as "C4", or a duration such as "8n".',
  ],
  [
    tone("const filter = new Tone.Filter();", "filter.frequency.value = NaN;"),
    "refused",
    3,
    'Tone cannot use NaN or undefined here. Write a number, a note such as "C4", or a duration such as "8n".',
  ],

  // Numbers and options
  [
    drawing("circle", "circle({ cx: 1, cy: 1, radius: NaN });"),
    "refused",
    4,
    "circle's radius must be a number, but it is NaN (the result of 0 / 0, or of a sum with something undefined). Write circle({ cx: 100, cy: 100, radius: 50 }).",
  ],
  [
    drawing("circle", 'circle({ cx: 1, cy: 1, radius: "50" });'),
    "refused",
    4,
    'circle\'s radius must be a number, but it is "50" (a number has no quotes and no unit). Write circle({ cx: 100, cy: 100, radius: 50 }).',
  ],
  [
    drawing("circle", "circle({ cx: 1, cy: 1, radius: 1 / 0 });"),
    "refused",
    4,
    "circle's radius must be a number, but it is Infinity (the result of dividing by 0). Write circle({ cx: 100, cy: 100, radius: 50 }).",
  ],
  [
    drawing("circle", "circle({ cx: 1, cy: 1, raduis: 5 });"),
    "refused",
    4,
    'circle has no option "raduis". Write radius instead.',
  ],
  [
    drawing("circle", "circle({ x: 1, y: 1, radius: 5 });"),
    "refused",
    4,
    'circle has no option "x" or "y". Write cx and cy instead.',
  ],
  [
    drawing("circle", `circle({ ${DOT}, color: "red" });`),
    "warned",
    4,
    'circle has no option "color". Write fillStyle instead.',
  ],
  [
    drawing("circle", `circle({ ${DOT}, fill: "red" });`),
    "warned",
    4,
    'circle has no option "fill". Write fillStyle instead.',
  ],
  [
    drawing("rect", "rect({ cx: 1, cy: 1, width: 5, height: 5 });"),
    "warned",
    4,
    'rect has no option "cx" or "cy". Write x and y instead.',
  ],
  [
    drawing("rect", "rect({ x: 1, y: 1, w: 5, h: 5 });"),
    "refused",
    4,
    'rect has no option "w" or "h". Write width and height instead.',
  ],
  [
    drawing("line", "line({ x1: 0, y1: 0, x2: 5, y2: 5 });"),
    "refused",
    4,
    'line has no option "x1" or "y1" or "x2" or "y2". Write line({ start: { x: 0, y: 0 }, end: { x: 100, y: 50 } })',
  ],
  [
    drawing("text", 'text({ text: "a", x: 1, y: 1, size: 5 });'),
    "warned",
    4,
    'text has no option "size". Write fontSize instead.',
  ],
  [
    drawing("background", 'background({ colour: "red" });'),
    "refused",
    4,
    'background has no option "colour". Write color instead.',
  ],
  [
    drawing("animate", "animate({ from: 0, to: 1, duraton: 5 });"),
    "warned",
    4,
    'animate has no option "duraton". Write duration instead.',
  ],

  // Colours
  [
    drawing("circle", `circle({ ${DOT}, fillStyle: "bleu" });`),
    "refused",
    4,
    'fillStyle must be a colour, but it is "bleu". Did you mean "blue"?',
  ],
  [
    drawing("circle", `circle({ ${DOT}, strokeStyle: "ff0000" });`),
    "refused",
    4,
    'strokeStyle must be a colour, but it is "ff0000". Write it with a #: "#ff0000".',
  ],
  [
    drawing("circle", `circle({ ${DOT}, fillStyle: "#ff000" });`),
    "refused",
    4,
    'fillStyle must be a colour, but it is "#ff000". Write # and 3 or 6 digits from 0 to 9 and a to f, as in "#ff6347".',
  ],
  [
    drawing("circle", `circle({ ${DOT}, fillStyle: "light blue" });`),
    "refused",
    4,
    'fillStyle must be a colour, but it is "light blue". Did you mean "lightblue"?',
  ],
  [
    drawing("circle", `circle({ ${DOT}, fillStyle: [255, 0, 0] });`),
    "refused",
    4,
    'fillStyle must be a colour, but it is an array. Write "rgb(255 0 0)".',
  ],
  [
    drawing("circle", `circle({ ${DOT}, fillStyle: \`hsl(\${NaN} 50% 50%)\` });`),
    "refused",
    4,
    'fillStyle must be a colour, but it is "hsl(NaN 50% 50%)". One of its parts is no number. Write numbers, as in "hsl(9 100% 64%)".',
  ],
  [
    drawing("circle", `circle({ ${DOT}, fillStyle: red });`),
    "refused",
    4,
    'red is not defined. If it is text, write it in quotes: "red"',
  ],
  [
    drawing("background", 'background({ color: "blak" });'),
    "refused",
    4,
    'background\'s color must be a colour, but it is "blak". Did you mean "black"?',
  ],
  [
    drawing("radialGradient", `radialGradient({ ${DOT}, stops: ["gold", "tomatoe"] });`),
    "refused",
    4,
    'A gradient\'s stop must be a colour, but it is "tomatoe". Did you mean "tomato"?',
  ],
  [
    drawing("context", 'context.fillStyle = "gren";'),
    "warned",
    4,
    'context.fillStyle must be a colour, but it is "gren". Did you mean "green"?',
  ],
  [
    api("showPiano", 'showPiano({ color: "purpel" });'),
    "refused",
    2,
    'showPiano\'s color must be a colour, but it is "purpel". Did you mean "purple"?',
  ],

  // Connections
  [
    tone("const s = new Tone.Synth();", 's.triggerAttackRelease("C4", "8n");'),
    "warned",
    2,
    "This Synth is played, but it is connected to nothing, so it is not heard. Write new Tone.Synth(…).toDestination()",
  ],
  [
    tone("const s = new Tone.Synth().connect(new Tone.Reverb());", 's.triggerAttackRelease("C4", "8n");'),
    "warned",
    2,
    "This Reverb is connected to nothing, so the Synth that plays into it is not heard. Write new Tone.Reverb(…).toDestination()",
  ],
  [
    tone("new Tone.Oscillator().start();"),
    "warned",
    2,
    "This Oscillator is played, but it is connected to nothing, so it is not heard. Write new Tone.Oscillator(…).toDestination()",
  ],
  [
    tone("const s = new Tone.Synth().toDestination;", 's.triggerAttackRelease("C4", "8n");'),
    "refused",
    2,
    "toDestination needs its brackets. Write .toDestination()",
  ],
  [
    tone(
      'import { loop } from "attacca";',
      'loop("a", "c4*8", { instrument: new Tone.Synth().connect(new Tone.Reverb()) });',
    ),
    "warned",
    3,
    "This Reverb is connected to nothing, so the Synth that plays into it is not heard. Write new Tone.Reverb(…).toDestination()",
  ],
  [
    tone(
      'import { instrument } from "attacca";',
      "const echo = new Tone.FeedbackDelay();",
      'instrument("keys").connect(echo).triggerAttackRelease("C4", 1);',
    ),
    "warned",
    3,
    "This FeedbackDelay is connected to nothing, so the Instrument that plays into it is not heard. Write new Tone.FeedbackDelay(…).toDestination()",
  ],
  [
    tone(
      "const filter = new Tone.Filter();",
      "const gain = new Tone.Gain();",
      "new Tone.Noise().chain(filter, gain).start();",
    ),
    "warned",
    3,
    "This Gain is connected to nothing, so the Noise that plays into it is not heard. Write new Tone.Gain(…).toDestination()",
  ],

  // Pasted characters
  [
    api("loop", "loop(“beat”, “bd sn”);"),
    "refused",
    2,
    'The quote “ is curly, and code needs straight quotes. Write loop("beat", "bd sn");\nAlt+Enter on the line mends the whole file.',
  ],
  [
    api("loop", 'loop("beat", "“bd” sn");'),
    "refused",
    2,
    '"“" has no meaning here. Leave out quotes inside a pattern. (At character 1 of "“bd” sn".)',
  ],
  [
    api("loop", 'loop("beat", "bd – sn");'),
    "refused",
    2,
    '"–" has no meaning here. Write a plain "-" in place of this dash. (At character 4 of "bd – sn".)',
  ],
  [
    api("loop", 'loop("beat", "0 … 7");'),
    "refused",
    2,
    '"…" has no meaning here. For a range, write two full stops, as in 0 .. 7. (At character 3 of "0 … 7".)',
  ],

  // Variables
  [
    "const n = 1;\nn = 2;",
    "refused",
    2,
    "n is a const, so it cannot change. On line 1, write let in place of const.",
  ],
  ["x = 5;", "refused", 1, "x is not defined. Declare it first, at the top of the file: let x;"],
  ["console.log(a);\nconst a = 1;", "refused", 1, "a is used before it has a value. Move line 2 further up."],
];
