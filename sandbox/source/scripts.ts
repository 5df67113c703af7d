import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { excerptMark, type Facts } from "../protocol/facts";
import type { Position } from "../protocol/offsets";
import { type CompiledModule, HOOKS, type ModuleHooks, withoutBranchVariables } from "../protocol/program";

export interface Place extends Position {
  file: string;
}

type Callable = (...args: unknown[]) => unknown;
type Factory = <Activation>(hooks: ModuleHooks<Activation>, math: Math) => () => Promise<void>;

/** Under another name, `eval` runs code in the global scope and not in the caller's. */
const globalEval = eval;

/** A compiled file, evaluated under a name by which stack traces lead back to it. */
export class Script {
  readonly factory: Factory;
  readonly facts: Facts;
  readonly #excerpts = new Map<string, (scope: object) => Callable>();
  #maps?: TraceMap[];

  constructor(
    readonly file: string,
    readonly module: CompiledModule,
    private readonly id: number,
  ) {
    this.factory = this.#evaluate(module.code) as Factory;
    this.facts = JSON.parse(module.facts) as Facts;
  }

  /**
   * Gives a function that evaluates one of the file's excerpts. Its arguments are the hooks, `Math` and the `constants`.
   * If it `hasVariables`, its other names are looked up in `scope`.
   */
  excerpt(index: number, constants: string[], hasVariables: boolean): (scope: object) => Callable {
    const key = `${index} ${hasVariables} ${constants.join()}`;
    const known = this.#excerpts.get(key);
    if (known) return known;
    const { code, preamble } = this.module;
    const start = code.indexOf(excerptMark(index, "<"));
    const text = withoutBranchVariables(code.slice(start, code.indexOf(excerptMark(index, ">"), start)));
    const [open, close] = this.facts.excerpts[index]!.isMethod ? ["Object.values({", "})[0]"] : ["", ""];
    const parameters = [HOOKS, constants.includes("Math") ? `${HOOKS}Math` : "Math", ...constants];
    const head = `(function(){${hasVariables ? "with(arguments[0])" : ""}return function(${parameters.join()}){"use strict";${preamble}return(${open}`;
    // At its own line and column, so that an error in it is traced to its place.
    const lines = code.slice(0, start).split("\n");
    const padding = "\n".repeat(lines.length - 1) + " ".repeat(lines.at(-1)!.length);
    const made = this.#evaluate(`${head}${padding}${text}${close})}})`) as (scope: object) => Callable;
    this.#excerpts.set(key, made);
    return made;
  }

  #evaluate(code: string): unknown {
    return globalEval(`${code}\n//# sourceURL=attacca-script-${this.id}`);
  }

  placeOf(generated: Position): Place | undefined {
    this.#maps ??= this.module.mappings.map(
      (mappings) => new TraceMap({ version: 3, sources: ["source"], names: [], mappings }),
    );
    let at = { line: generated.line, column: generated.column - 1 };
    for (const map of this.#maps) {
      const before = originalPositionFor(map, at);
      const found = before.line === null ? originalPositionFor(map, { ...at, bias: -1 }) : before;
      if (found.line === null) return undefined;
      at = found;
    }
    return { file: this.file, line: at.line, column: at.column + 1 };
  }
}

/** The scripts of all runs that still have code alive. */
export class Scripts {
  readonly #byId = new Map<number, WeakRef<Script>>();
  readonly #collected = new FinalizationRegistry<number>((id) => this.#byId.delete(id));
  /** An unchanged file keeps its script, and with it the browser's optimised code. */
  readonly #latest = new Map<string, Script>();
  #lastId = 0;

  load(file: string, module: CompiledModule): Script {
    const known = this.#latest.get(file);
    if (known?.module.source === module.source) return known;
    const id = ++this.#lastId;
    const script = new Script(file, module, id);
    this.#latest.set(file, script);
    this.#byId.set(id, new WeakRef(script));
    this.#collected.register(script, id);
    return script;
  }

  /** The sketch's own frames in a stack trace, innermost first. */
  *framesIn(stack: string): Generator<{ script: Script; place: Place }> {
    for (const [, id, line, column] of stack.matchAll(/attacca-script-(\d+):(\d+):(\d+)/g)) {
      const script = this.#byId.get(Number(id))?.deref();
      const place = script?.placeOf({ line: Number(line), column: Number(column) });
      if (script && place) yield { script, place };
    }
  }

  /** The newest version of every file. */
  latest(): Iterable<Script> {
    return this.#latest.values();
  }
}
