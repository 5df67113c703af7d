import { adviceFor } from "../../runtime/errors/advice";
import { originOf } from "../../runtime/errors/origin";
import { NotationError } from "../../runtime/patterns/playing";
import { toneRefusal } from "../../runtime/sound/tone/refusals";
import { isStackOverflow } from "../guard/guard";
import type { Place, Script, Scripts } from "../source/scripts";
import { CONSOLE_ENTRY_CHARACTERS } from "../protocol/limits";
import type { Problem } from "../protocol/reports";
import { describe, shorten } from "./describe";
import { placeInString } from "../source/place-in-string";
import { PlacedError } from "../source/placed-error";
import { inCommonWords } from "./webkit-messages";

const SAYS_WHAT_TO_WRITE = /\. (Write|Did you mean) /;

/** How a browser quotes an expression that a hook has wrapped. */
const HOOK_CALL = /\$attacca\.\w+\((\.\.\.|…)\)/g;

/** Finds the user's own line for whatever was thrown. */
export class Problems {
  #lastThrow?: { value: unknown; place: Place };

  constructor(private readonly scripts: Scripts) {}

  /** Notes where a value is thrown. Only errors know their own place. */
  throwing(value: unknown, place: Place): void {
    if (!(value instanceof Error)) this.#lastThrow = { value, place };
  }

  /** The innermost line of the sketch in an error's stack. */
  placeOf(error: Error): Place | undefined {
    return this.#frameOf(error)?.place;
  }

  of(thrown: unknown): Problem {
    if (thrown instanceof PlacedError) return thrown.problem;
    if (!(thrown instanceof Error)) {
      const place = Object.is(this.#lastThrow?.value, thrown) ? this.#lastThrow?.place : undefined;
      return { message: `Uncaught ${describe(thrown, 1000)}`, ...place };
    }
    if (isStackOverflow(thrown)) {
      return {
        message:
          "This call keeps calling itself and never returns (too much recursion). Give it a case that ends it.",
        ...this.#commonestPlace(thrown),
      };
    }

    const { place, script } = this.#frameOf(thrown) ?? {};
    if (thrown instanceof NotationError) {
      const inString = placeInString(thrown.notation, thrown.offset, this.scripts.latest(), place);
      return { message: shorten(thrown.message, CONSOLE_ENTRY_CHARACTERS), ...(inString ?? place) };
    }
    const message = inCommonWords(String(thrown.message));
    const advice =
      script && place && adviceFor(script.module.advice, `${thrown.name}: ${message}`, place.line);
    if (advice) return { ...place, message: advice.message, line: advice.line, column: advice.column };
    // The name of an error's class adds nothing to a message that says what to write.
    const needsNoName =
      (thrown.name === "Error" && thrown.message) || SAYS_WHAT_TO_WRITE.test(thrown.message);
    const prefix = needsNoName ? "" : `${thrown.name}: `;
    return {
      message: shorten(
        toneRefusal(message) ?? `${prefix}${message}`.replace(HOOK_CALL, "(…)"),
        CONSOLE_ENTRY_CHARACTERS,
      ),
      ...place,
    };
  }

  #frameOf(error: Error): { script: Script; place: Place } | undefined {
    for (const frame of this.scripts.framesIn(String(error.stack))) return frame;
    const origin = originOf(error);
    return origin && this.#frameOf(origin);
  }

  /** The stack overflows at any line that the recursion passes; the call that repeats is the one to show. */
  #commonestPlace(error: Error): Place | undefined {
    const places = [...this.scripts.framesIn(String(error.stack))].map(({ place }) => place);
    const same = (a: Place, b: Place): boolean =>
      a.file === b.file && a.line === b.line && a.column === b.column;
    return (
      places.find((place, index) => places.slice(index + 1).some((other) => same(place, other))) ?? places[0]
    );
  }
}
