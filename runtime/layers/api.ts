export type { ForEachNoteOptions, LayerNote } from "./for-each-note";
export type { LayerOptions } from "./mount-layer";
export { svgLayer, type SvgLayer } from "./svg-layer";
export { threeLayer, type ThreeLayer } from "./three/three-layer";
