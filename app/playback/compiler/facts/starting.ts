import type { AnyNode } from "acorn";
import type { Starting } from "../../../../sandbox/protocol/facts";
import type { Range } from "../rewriting";
import type { Survey } from "./survey";
import { type Call, isCall, lastNameOf, unique } from "./syntax";

export const TIMERS = /^(set(Timeout|Interval)|request(AnimationFrame|IdleCallback)|schedule(Once|Repeat)?)$/;
const STARTING_CALLS =
  /^(start|connect|toDestination|addEventListener|createElement|append(Child)?|setAnimationLoop|loop|show[A-Z]\w*)$/;
const STARTING_CLASSES = /^(Worker|WebSocket|Audio|\w+(Node|Observer|Context))$/;

/** Finds out whether some code starts something that ends with its run. */
export class StartFinder {
  /** The names of the file's own functions and methods. */
  readonly #own: Set<string | undefined>;

  constructor(private readonly survey: Survey) {
    const code = survey.outline.nodes.filter(({ type }) => /Function|^Class[DE]/.test(type));
    this.#own = new Set(code.map((node) => survey.titleOf(node)));
  }

  /** `counts` may leave calls out. What `keep` makes outlives the run, and never counts. */
  in(range: Range, counts: (call: Call) => boolean = () => true): Starting {
    const { survey } = this;
    const isKept = (call: AnyNode): boolean =>
      survey.outline.around(call).some((outer) => isCall(outer) && lastNameOf(outer.callee) === "keep");
    const calls = survey.within(range).filter(isCall).filter(counts);
    const isOwn = ({ callee }: Call): boolean =>
      survey.importedFrom(callee)?.startsWith(".") ?? this.#own.has(survey.nameOf(callee));
    return {
      starts: calls.some((call) => !isOwn(call) && this.#starts(call) && !isKept(call)),
      calls: unique(calls.filter(isOwn).flatMap(({ callee }) => survey.nameOf(callee) ?? [])),
    };
  }

  #starts({ type, callee }: Call): boolean {
    const name = lastNameOf(callee) ?? "";
    if (type === "NewExpression")
      return this.survey.importedFrom(callee) === "tone" || STARTING_CLASSES.test(name);
    const receiver = callee.type === "MemberExpression" ? (lastNameOf(callee.object) ?? "") : "";
    if (name === "add") return /scene|group/i.test(receiver);
    // `Tone.start()` only asks the browser for sound.
    return TIMERS.test(name) || (STARTING_CALLS.test(name) && receiver !== "Tone");
  }
}
