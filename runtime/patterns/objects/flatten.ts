import type Fraction from "fraction.js";
import { didYouMean } from "../../errors/nearest";
import { received } from "../../errors/received";
import { MAX_NESTING } from "../limits";
import { exactWeights, later, ONE, ZERO } from "../timeline/bars";
import { checked, LENGTH } from "../timeline/numbers";
import type { Origin } from "../timeline/timeline";
import type { RhythmFeature } from "./rhythm";

type Properties = Record<string, unknown>;

/** A value of a rhythm. Its times are shares of the whole, from 0 to 1. */
export interface Leaf {
  value: string | number;
  begin: Fraction;
  length: Fraction;
  properties: Properties;
  origin?: Origin;
}

interface PartContext extends Omit<Leaf, "value"> {
  /** The part's path for error messages, such as `rhythm.parallel[1][0]`. */
  path: string;
}

/** Maps each event of `renderRhythmObject` to where it was written, out of the sketch's sight. */
export const eventOrigins = new WeakMap<object, Origin | undefined>();

export const CONTENT_KEYS = ["value", "sequential", "parallel"];
export const STRUCTURE_KEYS = [...CONTENT_KEYS, "duration"];
/** A small object can have a huge number of parts, by using one array twice on each of many levels. */
const MAX_PARTS = 100_000;

function isObject(part: unknown): part is Properties {
  return typeof part === "object" && part !== null && !Array.isArray(part) && !(part instanceof Promise);
}

export function durationOf(part: unknown, path: string): number {
  return isObject(part) && part.duration !== undefined
    ? checked(part.duration, `${path}.duration`, LENGTH)
    : 1;
}

function contentKeyOf(part: Properties, path: string): string {
  const [key, second] = CONTENT_KEYS.filter((name) => part[name] !== undefined);
  if (second)
    throw new TypeError(`${path} has both "${key}" and "${second}". Keep one, and put the other inside it.`);
  if (key) return key;
  const hints = Object.keys(part).map((name) =>
    CONTENT_KEYS.includes(name) ? "" : didYouMean(name, CONTENT_KEYS),
  );
  throw new TypeError(
    `${path} needs "value", "sequential" or "parallel", as in { sequential: ["bd", "sn"] }.${hints.find(Boolean) ?? ""}`,
  );
}

/** Calls `onLeaf` with each of a rhythm's values in the order written, rests included. */
export function flatten(
  rhythm: unknown,
  features: readonly RhythmFeature[],
  onLeaf: (leaf: Leaf) => void,
): void {
  const ancestors: unknown[] = [];
  let parts = 0;

  function propertiesOf(part: unknown, parent: Properties): Properties {
    const own = isObject(part) ? Object.entries(part).filter(([key]) => !STRUCTURE_KEYS.includes(key)) : [];
    return features.reduce(
      (properties, feature) => {
        const result: unknown = feature(properties, parent);
        if (isObject(result)) return result;
        throw new TypeError(
          `A feature must return an object of properties, but returned ${received(result)}.`,
        );
      },
      Object.fromEntries(own) as Properties,
    );
  }

  function visitChildren(children: unknown, together: boolean, place: PartContext): void {
    if (!Array.isArray(children)) {
      throw new TypeError(
        `${place.path} must be an array, such as ["bd", "sn"], but received ${received(children)}.`,
      );
    }
    parts += children.length;
    if (parts > MAX_PARTS) {
      throw new RangeError("A rhythm can have at most 100,000 parts, and this one has more. Split it up.");
    }
    const weights = exactWeights(
      Array.from(children, (child, key) => durationOf(child, `${place.path}[${key}]`)),
    );
    const whole = weights.reduce((a, b) => (together ? later(a, b) : a.add(b)), ZERO);
    let { begin } = place;
    weights.forEach((weight, key) => {
      const length = place.length.mul(weight).div(whole);
      const properties = propertiesOf(children[key], place.properties);
      visit(children[key], {
        begin,
        length,
        properties,
        origin: { container: children, key },
        path: `${place.path}[${key}]`,
      });
      if (!together) begin = begin.add(length);
    });
  }

  function visit(part: unknown, place: PartContext): void {
    if (typeof part === "string" || (typeof part === "number" && Number.isFinite(part))) {
      return onLeaf({ ...place, value: part });
    }
    if (!Array.isArray(part) && !isObject(part)) {
      throw new TypeError(
        `${place.path} must be a name, a number, an array or an object, but received ${received(part)}. A rest is "r".`,
      );
    }
    if (ancestors.includes(part))
      throw new TypeError(`The rhythm contains itself at ${place.path}. Put a copy there instead.`);
    if (ancestors.length === MAX_NESTING)
      throw new RangeError(`A rhythm can nest at most ${MAX_NESTING} deep. Remove some levels.`);

    ancestors.push(part);
    if (Array.isArray(part)) visitChildren(part, false, place);
    else {
      const key = contentKeyOf(part, place.path);
      const inner = { ...place, path: `${place.path}.${key}`, origin: { container: part, key } };
      if (key !== "value") visitChildren(part[key], key === "parallel", inner);
      else
        visit(
          part.value,
          isObject(part.value) ? { ...inner, properties: propertiesOf(part.value, place.properties) } : inner,
        );
    }
    ancestors.pop();
  }

  visit(rhythm, { begin: ZERO, length: ONE, properties: propertiesOf(rhythm, {}), path: "rhythm" });
}
