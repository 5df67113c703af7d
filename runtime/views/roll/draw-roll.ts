import type { Light } from "../notes/lights";
import type { Selection } from "../notes/selection";
import type { TimedNote } from "../notes/timeline";
import { fillRounded, NEUTRAL } from "../panel";
import type { Keybed } from "../piano/geometry";

/** A piano roll with its piano at the bottom. */
export interface Roll {
  keybed: Keybed;
  /** The room above the piano. */
  length: number;
  /** The y coordinate of a time, which is in seconds from now. */
  yAt(seconds: number): number;
  /** Whether played notes look different from coming ones: bright while they sound, and dim afterwards. */
  dimsPast: boolean;
}

/** A white key's notes are narrower than it, to keep clear of the black keys' notes. */
const WHITE_SHARE = 0.7;
const DIMMING_SECONDS = 0.4;
/** The radii, in white keys, of the faint discs that make a struck note glow. */
const GLOW_RADII = [0.5, 0.65, 0.8, 0.95, 1.1, 1.3, 1.5, 1.7];

const hairline = ({ keybed, length }: Roll): number => Math.max(keybed.width, length) / 900;

export function drawGrid(context: CanvasRenderingContext2D, roll: Roll, barSeconds: readonly number[]): void {
  const { keybed, length } = roll;
  const line = hairline(roll);
  context.fillStyle = NEUTRAL;
  for (const { noteNumber, x } of keybed.keys) {
    const semitone = noteNumber % 12;
    if (semitone !== 0 && semitone !== 5) continue;
    context.globalAlpha = semitone === 0 ? 0.25 : 0.1;
    context.fillRect(x - line / 2, 0, line, length);
  }
  context.globalAlpha = 0.25;
  for (const seconds of barSeconds) context.fillRect(0, roll.yAt(seconds) - line / 2, keybed.width, line);
}

export function drawNotes(
  context: CanvasRenderingContext2D,
  roll: Roll,
  notes: readonly TimedNote[],
  colourOf: Selection["colourOf"],
  lights: ReadonlyMap<number, Light>,
): void {
  const { keybed, length, yAt } = roll;
  const keys = new Map(keybed.keys.map((key) => [key.noteNumber, key]));
  const line = hairline(roll);
  for (const { note, start, end } of notes) {
    const key = keys.get(note.noteNumber);
    if (!key) continue;
    const width = key.isBlack ? key.width : key.width * WHITE_SHARE;
    // A gap at its end tells a note from the next of its pitch.
    const startY = yAt(start);
    const endY = yAt(end);
    const extent = Math.max(Math.abs(endY - startY) - 2 * line, 2 * line);
    const top = yAt(1) < yAt(0) ? startY - extent : startY;
    const y = Math.max(top, -width);
    const height = Math.min(top + extent, length) - y;
    if (height <= 0) continue;

    const box = { x: key.x + (key.width - width) / 2, y, width, height };
    context.fillStyle = colourOf(note);
    context.globalAlpha = roll.dimsPast && end < 0 ? Math.max(0.4, 1 + end / DIMMING_SECONDS) : 1;
    fillRounded(context, box, width / 4);
    const isSounding = start <= 0 && end >= 0 && lights.get(note.noteNumber)?.isDown;
    if (!isSounding || !roll.dimsPast) continue;
    context.fillStyle = "white";
    context.globalAlpha = 0.3;
    context.fill();
  }
}

export function drawPlayhead(
  context: CanvasRenderingContext2D,
  roll: Roll,
  lights: ReadonlyMap<number, Light>,
): void {
  const { keybed } = roll;
  const y = roll.yAt(0);
  context.fillStyle = NEUTRAL;
  context.globalAlpha = 0.8;
  context.fillRect(0, y - hairline(roll), keybed.width, 2 * hairline(roll));
  for (const key of keybed.keys) {
    const light = lights.get(key.noteNumber);
    if (!light) continue;
    context.fillStyle = light.colour;
    const size = keybed.whiteKeyWidth * (0.7 + 0.5 * light.hit);
    for (const radius of GLOW_RADII) {
      context.globalAlpha = (0.05 * light.level) / radius;
      context.beginPath();
      context.arc(key.x + key.width / 2, y, size * radius, 0, 2 * Math.PI);
      context.fill();
    }
  }
}
