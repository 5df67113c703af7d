// What the compiler hands to the sandbox.
import type { Advice } from "../../runtime/errors/advice";
import type { Landmark } from "./facts";
import type { Position } from "./offsets";

/** A loop or function at which the guard looks at the time, or a `throw`. */
export interface Site extends Position {
  /** A `slow` loop opted out of the time limit. */
  kind: "loop" | "slow" | "function" | "throw";
}

export interface Import extends Position {
  specifier: string;
  /** The exports that it asks for by name. */
  names: string[];
}

/** An element of an array as it is written, or an object's `value`. A name has no `value`. */
export interface Slot {
  key: string | number;
  value?: string | number;
  at: number;
}

/** Where things that may be steps are written, as offsets into the source. */
export interface Literals {
  /** Each with the stretch of its statement. */
  strings: { at: number; from: number; to: number }[];
  containers: Slot[][];
}

/** One file of a sketch, ready to link. */
export interface CompiledModule {
  source: string;
  /** An expression: a function of the hooks and `Math`, which gives the module's body as an async function. */
  code: string;
  /** Encoded source map mappings, which lead from `code` to `source` one after the other. */
  mappings: string[];
  sites: Site[];
  imports: Import[];
  /** `Facts` as JSON. One string is passed from the compiler to the sandbox much faster than thousands of objects. */
  facts: string;
  /** The calls that lead to a random number, and those that read the time of day. */
  draws: Landmark[];
  /** Declares the symbols that stand for private members. It is part of `code`. */
  preamble: string;
  literals: Literals;
  advice: Advice[];
}

export interface Program {
  /** The page numbers its runs, rising. */
  runId: number;
  seed: number;
  modules: Record<string, CompiledModule>;
}

export const ENTRY_FILE = "main.ts";

/** The name under which compiled code calls its hooks. A hook's number is always its first argument. */
export const HOOKS = "$attacca";

/** The variable in which a branch notes that it ran. An element of an array would make a tight loop a third slower. */
export const branchVariable = (index: number): string => `${HOOKS}$ran$${index}$`;

/** Has an excerpt's branches use the hooks' `ran`. The text keeps its length, and so its places. */
export const withoutBranchVariables = (code: string): string =>
  code.replace(/\$attacca\$ran\$(\d+)\$/g, `${HOOKS}.ran[$1]`);

/** Private class members become symbols registered under this prefix, so that state can carry them. */
export const PRIVATE_PREFIX = "attacca#";

export type Namespace = Record<string, unknown>;

/** A variable's getter, and its setter if it can be set. */
export type Accessor = [get: () => unknown, set?: (value: unknown) => void];

/** What compiled code calls. An `Activation` stands for one entry into the sketch's code, across its awaits. */
export interface ModuleHooks<Activation> {
  /** A function starts. */
  enter(site: number): Activation;
  /** A loop starts. */
  begin(site: number): void;
  /** A loop goes round. */
  step(site: number): void;
  /** The value is about to be thrown. Only errors know their own place. */
  throwing<Value>(site: number, value: Value): Value;
  /** A synchronous `catch` starts. Throws if the guard is halting the code. */
  caught(): void;
  /** Async code goes on, after an `await` or in a `catch`. Throws if it must not. */
  resume<Value>(activation: Activation, value?: Value): Value | undefined;
  /** Offers the exports, and evaluates the imports; `bind[i]` takes the names of `imports[i]`. */
  link(exports: Record<string, () => unknown>, bind: ((from: Namespace) => void)[]): Promise<void>;
  /** `export * from`. */
  exportAll(from: Namespace): void;
  /** An exported variable may have been assigned. */
  assigned<Value>(value: Value): Value;
  /** The array or object is one of `literals.containers`. */
  written<Value extends object>(index: number, value: Value): Value;
  /** `import()`. */
  import(specifier: string): Promise<Namespace>;
  /** The class is one of `facts.makers`. */
  defineClass(constructor: abstract new () => unknown, maker: number): void;
  /** The module has run. These are the first of `facts.variables`. */
  expose(accessors: Accessor[]): void;
  /** A `setup` starts. These are its variables, from the index `first` on. */
  exposeSetUp(first: number, accessors: Accessor[]): void;
  /** One of `facts.variables` has been assigned. */
  stored<Value>(variable: number, value: Value): Value;
  /** Each of `facts.branches` sets a variable of its own to 1 when it runs. These read them all, and set them all to 0. */
  exposeBranches(read: () => number[], clear: () => void): void;
  /** An excerpt cannot reach those variables, so its branches set their elements here. */
  readonly ran: Uint8Array;
  /** One of `draws` is about to be called. The result is for `leave`, along with what the call returns. */
  descend(draw: number): unknown;
  leave<Value>(outer: unknown, value: Value): Value;
  /** One of `draws` has read a clock that counts from `originMs`. Returns the time that the sketch is to see. */
  timed<Time extends number | Date>(draw: number, time: Time, originMs?: number): Time;
  /** While it is open, one of `facts.closures` that is called does nothing but `answer`, with its excerpt's locals. */
  readonly inquiry: { readonly isOpen: boolean };
  answer(closure: number, locals: Accessor[]): void;
}

/** The file that a relative import means, among a sketch's files. */
export function resolveFile(specifier: string, importer: string, files: string[]): string | undefined {
  const folders = importer.split("/").slice(0, -1);
  for (const part of specifier.split("/")) {
    if (part === "..") {
      if (folders.pop() === undefined) return undefined;
    } else if (part !== ".") folders.push(part);
  }
  const path = folders.join("/");
  const candidates = [path, `${path}.ts`, `${path}.js`, path.replace(/\.js$/, ".ts"), `${path}/index.ts`];
  return candidates.find((candidate) => files.includes(candidate));
}
