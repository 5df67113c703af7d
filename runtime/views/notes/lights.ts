import type { Views } from "../views";
import { type Envelope, type Glow, glowOf } from "./envelope";
import type { Selection } from "./selection";

export interface Light extends Glow {
  colour: string;
  isDown: boolean;
}

/** The brightest note of each pitch, by MIDI number. With `percussive`, a note fades out however long it is held. */
export function lightsOf(
  views: Views,
  selection: Selection,
  envelope: Envelope,
  percussive = false,
): Map<number, Light> {
  const nowMs = views.timeMs();
  const shape = percussive ? { ...envelope, sustain: 0 } : envelope;
  const lights = new Map<number, Light>();
  for (const played of views.history.since(
    nowMs - (percussive ? shape.attack + shape.decay : shape.release),
  )) {
    const { note } = played;
    if (!selection.shows(note)) continue;
    const glow = glowOf(percussive ? { note } : played, shape, nowMs);
    const isDown = played.upMs === undefined;
    const rival = lights.get(note.noteNumber);
    if (rival && rival.level > glow.level) rival.isDown ||= isDown;
    else
      lights.set(note.noteNumber, {
        ...glow,
        isDown: isDown || !!rival?.isDown,
        colour: selection.colourOf(note),
      });
  }
  return lights;
}
