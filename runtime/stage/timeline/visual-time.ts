import { badArgument } from "../arguments";

/**
 * A time in the picture: milliseconds, or text as a clock shows it (`"1:05"`, `"0:02.5"`, `"1:00:00"`).
 * @example
 * ```ts
 * import { createVisualisation, type VisualTime } from "attacca";
 *
 * const sunrise: VisualTime = "0:02"; // The same as 2000.
 *
 * createVisualisation
 *   .setup(({ onRender }) => {
 *     onRender(({ background, afterTime }) => {
 *       background({ color: afterTime(sunrise) ? "gold" : "midnightblue" });
 *     });
 *   })
 *   .render();
 * ```
 */
export type VisualTime = number | string;

const CLOCK_TEXT = /^(?:(\d+):(?=[0-5]\d:))?(\d+):([0-5]\d(?:\.\d+)?)$/;

export function toMs(time: VisualTime, name: string): number {
  if (typeof time === "number" && !Number.isNaN(time)) return time;
  const match = typeof time === "string" && CLOCK_TEXT.exec(time);
  if (!match) throw badArgument(name, "a time", time, 'milliseconds (1500) or minutes and seconds ("1:05")');
  const [, hours = 0, minutes, seconds] = match;
  return (Number(hours) * 60 + Number(minutes)) * 60_000 + Number(seconds) * 1000;
}

export function toLengthMs(duration: VisualTime, method: string): number {
  const name = `${method}'s duration`;
  const ms = toMs(duration, name);
  if (ms < 0) throw badArgument(name, "0 or more", duration, `${method}(500)`);
  return ms;
}
