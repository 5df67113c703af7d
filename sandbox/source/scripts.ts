import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { excerptMark, type Facts } from "../protocol/facts";
import type { Position } from "../protocol/offsets";
import { type CompiledModule, HOOKS, type ModuleHooks, withoutBranchVariables } from "../protocol/program";
import {
  addressOf,
  evaluate,
  evaluateInline,
  framesOf,
  INLINE_ADDRESS,
  loadAsFile,
  placesEvaluatedCode,
} from "./script-loader";

export interface Place extends Position {
  file: string;
}

type Callable = (...args: unknown[]) => unknown;
type Factory = <Activation>(hooks: ModuleHooks<Activation>, math: Math) => () => Promise<void>;

/** A compiled file, evaluated under a name by which stack traces lead back to it. */
export class Script {
  readonly factory: Factory;
  readonly facts: Facts;
  readonly #excerpts = new Map<string, (scope: object) => Callable>();
  #maps?: TraceMap[];

  constructor(
    readonly file: string,
    readonly module: CompiledModule,
    factory: unknown,
    private readonly evaluateExcerpt: (code: string) => unknown,
  ) {
    this.factory = factory as Factory;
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
    const made = this.evaluateExcerpt(`${head}${padding}${text}${close})}})`) as (scope: object) => Callable;
    this.#excerpts.set(key, made);
    return made;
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
  readonly #byAddress = new Map<string, WeakRef<Script>>();
  readonly #collected = new FinalizationRegistry<string>((address) => this.#byAddress.delete(address));
  readonly #needsFiles = !placesEvaluatedCode();
  readonly #loadedAhead = new WeakMap<CompiledModule, { value: unknown; address: string }>();
  /** An unchanged file keeps its script, and with it the browser's optimised code. */
  readonly #latest = new Map<string, Script>();
  #lastId = 0;

  /** Gives a promise only in a browser that must load a run's modules before `load` can give them. */
  prepare(modules: Record<string, CompiledModule>): Promise<unknown> | undefined {
    if (!this.#needsFiles) return undefined;
    const changed = Object.entries(modules).filter(([file, module]) => !this.#unchanged(file, module));
    return Promise.all(
      changed.map(async ([, module]) => this.#loadedAhead.set(module, await loadAsFile(module.code))),
    );
  }

  load(file: string, module: CompiledModule): Script {
    const known = this.#unchanged(file, module);
    if (known) return known;
    const id = ++this.#lastId;
    const { value, address = addressOf(id) } = this.#loadedAhead.get(module) ?? {};
    const script: Script = new Script(file, module, value ?? evaluate(module.code, id), (code) => {
      if (!this.#needsFiles) return evaluate(code, id);
      // All inline scripts have one address, so an error in any of them is traced in the file of the latest.
      this.#byAddress.set(INLINE_ADDRESS, new WeakRef(script));
      return evaluateInline(code);
    });
    this.#latest.set(file, script);
    this.#byAddress.set(address, new WeakRef(script));
    this.#collected.register(script, address);
    return script;
  }

  #unchanged(file: string, module: CompiledModule): Script | undefined {
    const known = this.#latest.get(file);
    return known?.module.source === module.source ? known : undefined;
  }

  /** The sketch's own frames in a stack trace, innermost first. */
  *framesIn(stack: string): Generator<{ script: Script; place: Place }> {
    for (const { address, ...position } of framesOf(stack)) {
      const script = this.#byAddress.get(address)?.deref();
      const place = script?.placeOf(position);
      if (script && place) yield { script, place };
    }
  }

  /** The newest version of every file. */
  latest(): Iterable<Script> {
    return this.#latest.values();
  }
}
