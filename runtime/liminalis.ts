// What `import … from "liminalis"` gives: the sketch API, and the names that Liminalis 1.0.0 has for its types.
import type { NoteEvent, Point, Size, VisualTime } from "./index";

export * from "./index";

export type Point2D = Point;
export type Dimensions2D = Size;
export type EventTime = VisualTime;
/** A number from 0 to 1. */
export type NormalizedFloat = number;
export type NoteDownEvent = Pick<NoteEvent, "time" | "note" | "noteNumber" | "attack" | "event">;
export type NoteUpEvent = Omit<NoteDownEvent, "attack">;
export type MidiNoteEvent = NoteDownEvent | NoteUpEvent;

export interface AppSettings {
  computerKeyboardDebugEnabled: boolean;
  midiEnabled?: boolean;
  debugMode?: boolean;
}

export interface SketchSettings {
  dimensions?: [width: number, height: number];
  animate: boolean;
  fps: number;
  duration?: number;
  playbackRate?: "throttle" | "fixed";
  scaleToFit?: boolean;
  canvas?: HTMLCanvasElement;
}

export interface CanvasProps extends Size {
  context: CanvasRenderingContext2D;
  time?: number;
  frame?: number;
  playhead?: number;
}
