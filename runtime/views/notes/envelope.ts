import { between, type Checks } from "../option-checks";
import { HISTORY_MS, type Played } from "./history";

/**
 * How a note's colour comes and goes. Each time is from 0 to 30000 milliseconds.
 * @example
 * ```ts
 * import { loop, pattern, showPiano, type ColorEnvelope } from "attacca";
 *
 * const afterglow: ColorEnvelope = {
 *   attack: 0,
 *   decay: 300,
 *   sustain: 0.6,
 *   release: 2000,
 * };
 * loop("run", pattern("0 .. 7").scale("c4 major"));
 * showPiano({ envelope: afterglow });
 * ```
 */
export interface ColorEnvelope {
  /** How long the colour takes to reach full strength, in milliseconds. The default is 0. */
  attack?: number;
  /** How long it then takes to fall to `sustain`, in milliseconds. The default is 250. */
  decay?: number;
  /** How much colour a held note keeps, from 0 to 1. The default is 0.9. */
  sustain?: number;
  /** How long the colour takes to fade once the note ends, in milliseconds. The default is 300. */
  release?: number;
}

export type Envelope = Required<ColorEnvelope>;

export interface Glow {
  /** How much of its colour the note has, from 0 to 1. */
  level: number;
  /** 1 at the peak of the hit, and 0 once it has decayed. */
  hit: number;
}

export const envelopeTime = between(0, HISTORY_MS / 2, 300);
export const ENVELOPE_CHECKS: Checks<ColorEnvelope> = {
  attack: envelopeTime,
  decay: envelopeTime,
  sustain: between(0, 1, 0.6),
  release: envelopeTime,
};

export function envelopeOf({
  attack = 0,
  decay = 250,
  sustain = 0.9,
  release = 300,
}: ColorEnvelope = {}): Envelope {
  return { attack, decay, sustain, release };
}

function heldGlow({ attack, decay, sustain }: Envelope, heldMs: number): Glow {
  if (heldMs < attack) return { level: heldMs / attack, hit: heldMs / attack };
  const hit = heldMs < attack + decay ? 1 - (heldMs - attack) / decay : 0;
  return { level: sustain + (1 - sustain) * hit, hit };
}

/** A note's glow at a moment. It depends only on times, so a fade goes on across a swap. */
export function glowOf({ note, upMs }: Played, envelope: Envelope, nowMs: number): Glow {
  const now = heldGlow(envelope, Math.max(0, nowMs - note.time));
  if (upMs === undefined) return now;
  const atRelease = heldGlow(envelope, upMs - note.time);
  const releasedMs = Math.max(0, nowMs - upMs);
  const left = releasedMs < envelope.release ? 1 - releasedMs / envelope.release : 0;
  return { level: atRelease.level * left, hit: Math.min(now.hit, atRelease.hit) * left };
}
