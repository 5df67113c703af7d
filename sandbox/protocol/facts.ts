// What the compiler has found out about a file, so that a swap can tell what an edit means for the state.
// All of it is read from the text. A `Hash` stands for a piece of code, and only its equality matters.
import type { Position } from "./offsets";

export type Hash = number;
export type Constant = string | number | boolean | null;

/** A variable, or a key of `withState`. */
export interface Declaration extends Position {
  name: string;
  /** Marked `// @fresh`. */
  fresh: boolean;
}

/** A name, and the code around each of its uses without any names. A renamed one has the same uses. */
export interface Usage {
  name: string;
  uses: Hash[];
}

/** A name that is declared at the top level or directly in `setup`. */
export interface Variable extends Declaration, Usage {
  /** Its name in the compiled code. */
  local: string;
  /** 0 at the top level, else which `setup` of the file has it, from 1. */
  scope: number;
  /** `code` is a function or a class. `given` is an import or a parameter, which is no state. */
  role: "variable" | "constant" | "code" | "given";
  isAssigned: boolean;
  /** Whether its declaration only gives another name to something, or gives no value. */
  isAlias: boolean;
  /** Its declaration without names. */
  outline: Hash;
  /** The variables, but not the classes, that its declaration mentions. */
  needs: string[];
  /** For a plain function that is called with `new`: its index in `makers`. */
  maker?: number;
}

/** A variable inside a function, which a function further in assigns to. */
export interface Local extends Position, Pick<Variable, "name" | "local"> {
  branch: number;
  assignedIn: number[];
}

/** Code that runs as a whole or not at all, such as a function's body or one side of an `if`. The first is the file. */
export interface Branch {
  /** Offsets into the source. */
  from: number;
  to: number;
  /** Its text without the branches inside it. */
  text: Hash;
}

/** All that one branch gives to the variables, fields and parameters of one name. */
export interface Source {
  name: string;
  branch: number;
  outline: Hash;
  needs: string[];
  /** What it reads that is not code, and that a set-up cannot be given again. */
  noise?: ("stage" | "chance")[];
  /** Whether it changes a value in a loop of the sketch's own, such as `animate`. That is playing, even while set-up runs. */
  isPlaying?: true;
  /** For a function that starts something which ends with its run. */
  starts?: true;
  /** For a function: the sketch's functions and methods that it calls. */
  calls?: string[];
}

/** A statement that writes to a piece of state. */
export interface Write {
  /** The piece's name, and the keys below it. `null` stands for any key. */
  path: [string, ...(string | null)[]];
  /** `refill` replaces the elements of a list. `set` is a call of that name. `call` has a function's name as its path. */
  kind: "declare" | "assign" | "refill" | "set" | "call";
  branch: number;
  outline: Hash;
  /** What is assigned if that is written out, or the first argument of `set`. */
  value?: Constant;
  /** The function that it is written in. */
  within?: string;
}

/** What a block starts that ends with its run: directly, or perhaps through the functions that it calls. */
export interface Starting {
  starts: boolean;
  calls: string[];
}

/** A variable or field that is set where a resource may be started, as in `ready = true`. */
export interface Flag extends Starting {
  name: string;
  /** Missing if it is toggled. */
  value?: Constant;
  /** The other names that the block assigns to. */
  assigns: string[];
  /** The pieces that the block adds elements to. */
  fills: string[];
}

/** Code that fills some pieces only while they are empty: a cache, or a set-up on first use. */
export interface LazyCode extends Starting {
  /** The first is the one that it tests. */
  pieces: string[];
  branch: number;
  outline: Hash;
  needs: string[];
}

/** A place in the code that can be found again after an edit. */
export interface Landmark {
  /** The names around it, such as "Dot/constructor/x". */
  label: string;
  text: Hash;
  /** Its text without names. */
  outline: Hash;
}

/** An expression that can be evaluated again outside its place. `excerptMark` marks it in the compiled code. */
export interface Excerpt {
  /** The indexes of the variables that it mentions. */
  variables: number[];
  /** The other names that it takes from around it. One may be "this". */
  locals: { name: string; isAssigned: boolean }[];
  isMethod?: true;
}

/** A function that state may come to hold. */
export interface Closure extends Landmark {
  excerpt: number;
}

/** How a class or an object literal gives a field its first value. */
export interface Field {
  /** A private one starts with `PRIVATE_PREFIX`. */
  key: string;
  excerpt: number;
  /** For each of the excerpt's locals but `this`: a field that the constructor stores it in, and its usual value. */
  parameters: Record<string, { field?: string; excerpt?: number }>;
  /** A `steady` field gets the same value every time. A `bound` one gets a method, by `bind`. */
  kind?: "steady" | "bound";
}

/** A class or an object literal. */
export interface Maker extends Landmark {
  /** All keys of a literal, in order. */
  keys?: string[];
  /** Those fields whose first value can be worked out later. */
  fields: Field[];
}

export interface Facts {
  variables: Variable[];
  stateKeys: Declaration[];
  locals: Local[];
  /** The fields that the file both defines and reads. */
  fields: Usage[];
  branches: Branch[];
  sources: Source[];
  writes: Write[];
  flags: Flag[];
  /** The variables, fields and lists that are given timers' ids. */
  timers: string[];
  lazyCode: LazyCode[];

  closures: Closure[];
  makers: Maker[];
  excerpts: Excerpt[];
  /** Whether the code writes `NaN` itself, so that one in its state may be meant. */
  mentionsNaN: boolean;
}

/** The comment that opens or closes an excerpt in the compiled code. */
export const excerptMark = (index: number, edge: "<" | ">"): string => `/*${edge}$attacca ${index}*/`;
