// A function shows neither where it was written nor what it has captured. So the compiler gives each one that state
// may hold a first line, which answers both when the function is called during an inquiry.
import { type Accessor, HOOKS } from "../protocol/program";
import type { Script } from "../source/scripts";

/** One file of one run. */
export interface CodeHome {
  readonly script: Script;
  readonly math: Math;
  /** By the variable's index. */
  readonly accessors: (Accessor | undefined)[];
  /** For each branch, whether it has run since `forgetWhatRan`. */
  whatRan(): boolean[];
  forgetWhatRan(): void;
  beforeEntry: (() => void) | undefined;
  onStored: ((variable: number) => void) | undefined;
  refreshImporters(): void;
}

export interface Answer {
  home: CodeHome;
  /** Among the file's closures. */
  index: number;
  /** In the order of its excerpt's locals. */
  locals: Accessor[];
}

export const inquiry: { isOpen: boolean; answer?: Answer } = { isOpen: false };

const PLENTY = 16;
/** Any parameter can be taken apart from it, and no default value is ever worked out. */
const ANYTHING: object = new Proxy(
  {},
  { get: (_, key) => (key === Symbol.iterator ? () => ARGUMENTS.values() : ANYTHING) },
);
const ARGUMENTS = Array<object>(PLENTY).fill(ANYTHING);

/** Asks a function of the sketch, without running any of its own code. Other functions give no answer. */
export function ask(code: object): Answer | undefined {
  const text = Function.prototype.toString.call(code);
  const entry = text.indexOf(`${HOOKS}.enter(`);
  const isClass = text.startsWith("class ");
  if (entry < 0 || isClass || text.lastIndexOf(`${HOOKS}.inquiry`, entry) < 0) return undefined;
  inquiry.isOpen = true;
  try {
    Reflect.apply(code as () => unknown, undefined, ARGUMENTS);
    return inquiry.answer;
  } finally {
    inquiry.isOpen = false;
    inquiry.answer = undefined;
  }
}
