import type { Origin } from "../../runtime/patterns/playing";
import type { Problems } from "../console/problems";
import type { Script } from "../source/scripts";
import { STEPS_AT_ONCE } from "../protocol/limits";
import type { Step } from "../protocol/reports";
import type { SketchRun } from "../swap/sketch-run";
import { type Occurrence, occurrencesOf } from "../source/script-literals";

type SourceRange = Pick<Step, "file" | "from" | "to">;

/** Limits the cache of one loop, whose function may make a new string every time. */
const MOST_CACHED = 256;
/** A quoted string, a number or a name. */
const ELEMENT = /(["'`])((?:\\.|(?!\1).)*)\1|[-\s]*[\p{L}\p{N}_$.]+/uy;

function elementAt({ file, module }: Script, at: number): SourceRange[] {
  ELEMENT.lastIndex = at;
  const [text, quote] = ELEMENT.exec(module.source) ?? [];
  const inset = quote ? 1 : 0;
  return text ? [{ file, from: at + inset, to: at + text.length - inset }] : [];
}

/** Finds where the notes that are heard were written, for the editor to light up. */
export class Steps {
  watching = false;
  #heard: Step[] = [];
  /** A cache, by the place where a loop was declared and then by notation. */
  readonly #occurrences = new WeakMap<Error, Map<string, Occurrence[]>>();

  constructor(private readonly problems: Problems) {}

  heard(run: SketchRun, declared: Error, origins: readonly Origin[], durationMs: number): void {
    if (!this.watching || this.#heard.length >= STEPS_AT_ONCE) return;
    for (const origin of origins) {
      const ranges =
        "notation" in origin ? this.#inString(run, declared, origin) : this.#inContainer(run, origin);
      for (const range of ranges) this.#heard.push({ ...range, runId: run.id, durationMs });
    }
  }

  take(): Step[] {
    return this.#heard.splice(0).slice(0, STEPS_AT_ONCE);
  }

  #inString(
    run: SketchRun,
    declared: Error,
    { notation, start, end }: Extract<Origin, { notation: string }>,
  ): SourceRange[] {
    let known = this.#occurrences.get(declared);
    if (!known || known.size > MOST_CACHED) {
      known = new Map();
      this.#occurrences.set(declared, known);
    }
    if (!known.has(notation)) {
      const scripts = run.modules.map(({ script }) => script);
      known.set(notation, occurrencesOf(notation, scripts, this.problems.placeOf(declared)));
    }
    return known.get(notation)!.flatMap(({ script: { file }, offsets }) => {
      const [from, to] = [offsets[start], offsets[end]];
      return from === undefined || to === undefined ? [] : [{ file, from, to }];
    });
  }

  #inContainer(run: SketchRun, { container, key }: Extract<Origin, { container: object }>): SourceRange[] {
    return run.modules.flatMap((module) => {
      const slots = module.slotsOf(container) ?? [];
      const value: unknown = Object.getOwnPropertyDescriptor(container, key)?.value;
      // The sketch may have reordered the array.
      const slot =
        slots.find((each) => each.key === key && (each.value ?? value) === value) ??
        slots.find((each) => each.value === value);
      return slot ? elementAt(module.script, slot.at) : [];
    });
  }
}
