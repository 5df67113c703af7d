import { checkRange } from "../errors/range";
import { currentRun } from "../run/current-run";
import type { Run } from "../run/run";

const SHOWN_MS = 5000;
const MOST_CHARACTERS = 10_000;
const STYLE =
  "position: absolute; z-index: 1000; top: 10px; left: 10px; max-width: min(500px, 100% - 40px); margin: 0; padding: 10px; " +
  "border-radius: 6px; background: white; color: #333; box-shadow: 0 1px 6px #0004; font: 12px/1.5 monospace; " +
  "white-space: pre-wrap; overflow-wrap: anywhere; pointer-events: none";

const shown = new WeakMap<Run, { box: HTMLElement; timer: ReturnType<typeof setTimeout> }>();

function textOf(value: unknown, decimals: number | undefined): string {
  if (typeof value === "number" && decimals !== undefined) return value.toFixed(decimals);
  if (typeof value !== "object" || value === null) return String(value);
  const lineOf = ([name, member]: [string, unknown]): string =>
    `${name}: ${typeof member === "object" || typeof member === "string" ? JSON.stringify(member) : textOf(member, decimals)}`;
  return Object.entries(value).map(lineOf).join("\n");
}

/**
 * Shows a value in a corner of the stage for five seconds, in place of the one before, and in the console. An object
 * gets a line for each of its fields.
 *
 * @param message - Text, a number or an object.
 * @param decimals - How many decimals its numbers have. By default they are not rounded.
 * @example
 * ```ts
 * import { createVisualisation, logMessage, loop, showPiano } from "attacca";
 *
 * loop("tune", "c4 e4 g4 e4");
 * showPiano();
 * createVisualisation
 *   .setup(({ onNoteDown }) => {
 *     onNoteDown(({ note, frequency }) => logMessage({ note, frequency }, 1));
 *   })
 *   .render();
 * ```
 */
export function logMessage(message: unknown, decimals?: number): void {
  if (decimals !== undefined) checkRange("logMessage's decimals", decimals, 0, 100, "whole number");
  const run = currentRun();
  const text = textOf(message, decimals || undefined).slice(0, MOST_CHARACTERS);
  const { box = document.createElement("pre"), timer } = shown.get(run) ?? {};
  clearTimeout(timer);
  shown.set(run, { box, timer: setTimeout(() => box.remove(), SHOWN_MS) });
  if (box.textContent !== text || !box.isConnected) console.log(text);
  box.textContent = text;
  if (box.isConnected) return;
  box.style.cssText = STYLE;
  document.body.append(box);
}
