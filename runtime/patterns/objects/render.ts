import { received } from "../../errors/received";
import { patternData } from "../pattern-data";
import { exact } from "../timeline/bars";
import { durationOf, eventOrigins, flatten, STRUCTURE_KEYS } from "./flatten";
import type { Rhythm, RhythmEvent, RhythmFeature } from "./rhythm";

/**
 * Turns a nested rhythm into a flat list of events, in the order written, rests included. Times are in seconds. The
 * whole lasts as long as its outermost `duration`, or 1 second.
 *
 * @param rhythm - Nested arrays and objects.
 * @param features - Functions that give each part its properties, such as those of `inheritProperty`.
 * @example
 * ```ts
 * import { playEvents, renderRhythmObject, showPianoRoll } from "attacca";
 *
 * playEvents(
 *   renderRhythmObject({
 *     duration: 2,
 *     parallel: [
 *       ["G4", ["A4", "B4"]],
 *       ["C3", "r", "E3", "r"],
 *     ],
 *   }),
 * );
 * showPianoRoll();
 * ```
 */
export function renderRhythmObject(rhythm: Rhythm, features: readonly RhythmFeature[] = []): RhythmEvent[] {
  if (patternData.has(rhythm as object)) {
    throw new TypeError(
      "renderRhythmObject() received a pattern. For a pattern's events, write .query(0, 1).",
    );
  }
  const wrong = Array.isArray(features)
    ? features.filter((feature) => typeof feature !== "function")
    : [features];
  if (wrong.length > 0) {
    throw new TypeError(
      `Features are a list of functions, such as [inheritProperty("instrument")], but received ${received(wrong[0])}.`,
    );
  }

  const seconds = exact(durationOf(rhythm, "rhythm"));
  const events: RhythmEvent[] = [];
  flatten(rhythm, features, ({ properties, value, begin, length, origin }) => {
    events.push({
      ...properties,
      value,
      time: begin.mul(seconds).valueOf(),
      duration: length.mul(seconds).valueOf(),
    });
    eventOrigins.set(events.at(-1)!, origin);
  });
  return events;
}

/**
 * Makes a feature for `renderRhythmObject`. It hands a property down to every part that does not set its own.
 *
 * @param name - The property to hand down, such as `"instrument"`.
 * @example
 * ```ts
 * import {
 *   inheritProperty,
 *   playEvents,
 *   renderRhythmObject,
 *   showPianoRoll,
 * } from "attacca";
 *
 * const groove = {
 *   duration: 2,
 *   parallel: [
 *     { instrument: "low", sequential: ["A2", "r", "C3", "E2"] },
 *     { instrument: "kit", sequential: ["bd", "sn", ["bd", "bd"], "sn"] },
 *   ],
 * };
 * const events = renderRhythmObject(groove, [inheritProperty("instrument")]);
 * playEvents(events, { instruments: { low: "bass", kit: "drums" } });
 * showPianoRoll();
 * ```
 */
export function inheritProperty(name: string): RhythmFeature {
  if (typeof name !== "string" || STRUCTURE_KEYS.includes(name)) {
    throw new TypeError(
      `inheritProperty() needs the name of a property of your own, such as "instrument", but received ${received(name)}.`,
    );
  }
  const has = (properties: object): boolean =>
    Object.hasOwn(properties, name) && Reflect.get(properties, name) !== undefined;
  return (own, parent) => (has(own) || !has(parent) ? own : { ...own, [name]: parent[name] });
}
