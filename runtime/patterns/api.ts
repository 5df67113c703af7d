export { alternate, arrange, pattern, sequence, stack } from "./combining";
export { inheritProperty, renderRhythmObject } from "./objects/render";
export type { Rhythm, RhythmEvent, RhythmFeature, RhythmObject } from "./objects/rhythm";
export type { NumberSource, Pattern, PatternChange, PatternEvent, PatternSource } from "./pattern";
export { noise, rand, saw, sine, square, triangle } from "./basic-signals";
export type { Signal } from "./signal";
