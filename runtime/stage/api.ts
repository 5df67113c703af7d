export { createVisualisation, type VisualisationBuilder } from "./create-visualisation";
export type { BlendMode } from "./drawing/blend-mode";
export type { Point, Size } from "./drawing/geometry";
export type {
  ArcOptions,
  CircleOptions,
  EllipseOptions,
  GradientStops,
  ImageOptions,
  LineOptions,
  Paint,
  PathOptions,
  PolygonOptions,
  RectOptions,
  Styles,
  TextOptions,
} from "./drawing/shape-options";
export {
  atStart,
  atTime,
  onBeat,
  onControl,
  onKeyDown,
  onKeyUp,
  onNoteDown,
  onNoteUp,
  onPitchBend,
  onRender,
} from "./handlers";
export type { IsometricOptions, IsometricView } from "./isometric/isometric-view";
export { logMessage } from "./log-message";
export { animatable, type Animatable, animatableIsometric } from "./objects/animatable";
export type { Visualisation } from "./objects/visualisation";
export type { AnimatableContext, AnimatableStatus, RenderContext } from "./render-context";
export type { AudioAnalysis } from "./inputs/audio-analysis";
export type { Pointer } from "./inputs/pointer";
export type { VisualisationSettings } from "./settings";
export type {
  BeatEvent,
  ControlEvent,
  KeyEvent,
  NoteEvent,
  PitchBendEvent,
  SetupContext,
  StageEvent,
} from "./setup-context";
export type { AnimationOptions } from "./timeline/animate";
export type { VisualTime } from "./timeline/visual-time";
