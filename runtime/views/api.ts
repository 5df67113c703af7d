export type { ViewArea } from "./area";
export type { ColorEnvelope } from "./notes/envelope";
export type { NoteRange } from "./notes/range";
export type { NoteViewOptions, ShownNote } from "./notes/selection";
export type { ViewOptions } from "./panel";
export type { KeyStyle } from "./piano/draw-keys";
export type { KeySizes } from "./piano/geometry";
export { type PianoOptions, type PianoView, showPiano } from "./piano/show-piano";
export { pianoKeys, type PianoKeysOptions, type PianoLayout } from "./piano/piano-keys";
export { showSvgPiano, type SvgPianoOptions, type SvgPianoView } from "./piano/show-svg-piano";
export type { PianoClasses } from "./piano/svg-keys";
export { type PianoRollOptions, showPianoRoll } from "./roll/show-piano-roll";
export { type DiamondChordOptions, showDiamondChord } from "./show-diamond-chord";
export type { SoundViewOptions } from "./sound/listening";
export { type ScopeOptions, showScope } from "./sound/show-scope";
export { showSpectrum, type SpectrumOptions } from "./sound/show-spectrum";
export { showStepGrid, type StepGridOptions } from "./steps/show-step-grid";
export {
  showTypingKeyboard,
  type TypingKeyboardOptions,
  type TypingKeyboardView,
} from "./typing/show-typing-keyboard";
export type { KeyMatch, TypingKey } from "./typing/typing-key";
export type { PressOptions, TypingOptions } from "./typing/simulated-typing";
export type { View } from "./view";
