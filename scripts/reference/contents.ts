import type { ReferenceEntry } from "../../app/features/learn/reference/entry.js";
import { NOTATION, SPECIAL_COMMENTS } from "./signs.js";

/** An interface whose own members each get an entry. */
export interface Members {
  of: string;
  /**
   * The variable that the reference shows before the dot. Without one, the members are shown as taken from a
   * callback's argument.
   */
  on?: string;
  /** Markdown that says how a sketch gets hold of them. */
  source: string;
}

const drawing = (of: string): Members => ({
  of,
  source: "Given to `onRender` and `withRenderer` callbacks.",
});
const setUp = (of: string): Members => ({ of, source: "Given to the `setup` function." });
const madeBy = (maker: string, of: string, on: string): Members => ({
  of,
  on,
  source: `Belongs to what \`${maker}\` gives.`,
});

/** The reference's topics, in order. A string is an export of `attacca`. */
export const CONTENTS: Record<string, (string | Members | ReferenceEntry)[]> = {
  "Starting a picture": [
    ..."onRender onNoteDown onNoteUp onBeat onControl onPitchBend onKeyDown onKeyUp atStart atTime".split(
      " ",
    ),
    "createVisualisation",
    {
      of: "VisualisationBuilder",
      on: "createVisualisation",
      source: "A step of the chain that `createVisualisation` begins.",
    },
  ],
  "Set-up and events": [setUp("SetupContext"), setUp("StageEvent"), "NoteSource"],
  "Shapes, text and images": [drawing("Shapes"), "Point", "Size"],
  "Colour and gradients": ["Paint", "BlendMode", drawing("Gradients"), "GradientStops"],
  "Styling, moving and turning": [drawing("Scopes")],
  "Animation and time": [drawing("Timing"), "VisualTime"],
  "What a frame knows": [drawing("RenderContext"), "microphone", "logMessage"],
  "Objects on the stage": [
    "animatable",
    madeBy("animatable", "Animatable", "object"),
    {
      of: "Visualisation",
      on: "visualisation",
      source: "Belongs to the `visualisation` of `setup` and of events.",
    },
    { of: "AnimatableContext", source: "Given to `withRenderer` callbacks." },
    "AnimatableStatus",
    "animatableIsometric",
    "IsometricView",
    "IsometricOptions",
  ],
  "Loops and tempo": [
    "loop",
    "tempo",
    "musicalTime",
    "stopwatch",
    madeBy("stopwatch", "Stopwatch", "watch"),
    "automate",
    "Automatable",
  ],
  Notation: NOTATION,
  Patterns: [
    "pattern",
    "stack",
    "sequence",
    "alternate",
    "arrange",
    "choose",
    "run",
    madeBy("pattern", "Pattern", "pattern"),
    "PatternSource",
    "NumberSource",
    "PatternChange",
    "Sections",
  ],
  Signals: [
    "sine",
    "saw",
    "triangle",
    "square",
    "noise",
    "rand",
    "irand",
    { of: "Signal", on: "signal", source: "Belongs to every signal, such as `sine` and `rand`." },
  ],
  "Rhythms as data": [
    "Rhythm",
    "RhythmObject",
    "renderRhythmObject",
    "inheritProperty",
    "RhythmFeature",
    "playEvents",
    madeBy("playEvents", "PlayingEvents", "playing"),
  ],
  "Instruments and samples": [
    "instrument",
    "InstrumentName",
    "rack",
    {
      of: "PlayableInstrument",
      on: "instrument",
      source: "Belongs to the instruments of `instrument`, `rack`, a SoundFont and `midiOut`.",
    },
    "Instrument",
  ],
  SoundFonts: ["soundfont", madeBy("await soundfont()", "SoundFont", "font")],
  Songs: ["song", madeBy("await song(…)", "Song", "song"), "TrackTransform", "SongControl"],
  "MIDI and the computer's keys": [
    "computerKeyboard",
    "control",
    "pitchBend",
    "midiOut",
    madeBy("midiOut", "MidiOut", "output"),
    {
      of: "MidiInstrument",
      on: "instrument",
      source: "Belongs to the instruments of a SoundFont and `midiOut`.",
    },
    "midiClockOut",
    "midiClockIn",
  ],
  "Ready-made views": [
    "showPianoRoll",
    "showStepGrid",
    "showScope",
    "showSpectrum",
    "showDiamondChord",
    "showPiano",
    "showSvgPiano",
    { of: "View", on: "view", source: "Belongs to every view, such as the one that `showPianoRoll` gives." },
    madeBy("showPiano", "PianoView", "piano"),
    madeBy("showSvgPiano", "SvgPianoView", "piano"),
    "pianoKeys",
    "ShownNote",
    "ColorEnvelope",
    "PianoClasses",
  ],
  "The typing keyboard": [
    "showTypingKeyboard",
    madeBy("showTypingKeyboard", "TypingKeyboardView", "keyboard"),
    madeBy("keyboard.getKey", "TypingKey", "key"),
    "KeyMatch",
  ],
  "3D and SVG layers": [
    "threeLayer",
    madeBy("threeLayer", "ThreeLayer", "three"),
    "svgLayer",
    madeBy("svgLayer", "SvgLayer", "layer"),
  ],
  "Editing while it plays": ["slider", "keep", ...SPECIAL_COMMENTS],
};
