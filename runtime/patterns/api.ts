export { alternate, arrange, choose, pattern, run, sequence, stack } from "./combining";
export { inheritProperty, renderRhythmObject } from "./objects/render";
export type { Rhythm, RhythmEvent, RhythmFeature, RhythmObject } from "./objects/rhythm";
export type { NumberSource, Pattern, PatternChange, PatternEvent, PatternSource, Sections } from "./pattern";
export { irand, noise, rand, saw, sine, square, triangle } from "./basic-signals";
export type { Signal } from "./signal";
