import type { CodeHome } from "../../linking/inquiry";

export interface ClassName {
  name: string;
  /** Tells classes of one name apart: by file, and by order within it. */
  id: string;
}

export interface SketchClass extends ClassName {
  /** Missing for a class that a checkpoint names. */
  written?: { home: CodeHome; maker: number };
}

/** Where a function is a method. */
export interface Method {
  prototype: object;
  key: string | symbol;
  isStatic: boolean;
}

const sketchClasses = new WeakMap<object, SketchClass>();
const methods = new WeakMap<object, Method>();

/** The sketch's own class that has this prototype. */
export function classOf(prototype: object | null): SketchClass | undefined {
  return prototype ? sketchClasses.get(prototype) : undefined;
}

export const methodOf = (code: object): Method | undefined => methods.get(code);

/** Makes a prototype for a class that a checkpoint names, whose code went with the old sandbox. */
export function standIn(base: object, name: ClassName): object {
  const prototype = Object.create(base) as object;
  sketchClasses.set(prototype, name);
  return prototype;
}

/** Records that a function is a method, or stands for one that a checkpoint names. */
export function markMethod(code: object, method: Method): void {
  methods.set(code, method);
}

/** The classes that one run defined. */
export class Classes {
  readonly #prototypes = new Map<string, object>();
  readonly #counts = new Map<string, number>();

  /** Instances of a class that is defined after set-up are data too, but they get no newer version of it. */
  define(home: CodeHome, constructor: abstract new () => unknown, maker: number, inSetUp: boolean): void {
    const prototype = constructor.prototype as object;
    const name = String(Object.getOwnPropertyDescriptor(constructor, "name")?.value);
    const named = `${home.script.file}:${name}`;
    const count = (this.#counts.get(named) ?? 0) + 1;
    this.#counts.set(named, count);
    const id = `${named}:${count}`;
    sketchClasses.set(prototype, { name, id, written: { home, maker } });
    if (!inSetUp) return;
    this.#prototypes.set(id, prototype);
    if (name && !this.#prototypes.has(name)) this.#prototypes.set(name, prototype);
    for (const holder of [prototype, constructor]) {
      for (const key of Reflect.ownKeys(holder)) {
        const value: unknown = Object.getOwnPropertyDescriptor(holder, key)!.value;
        if (typeof value === "function" && value !== constructor)
          markMethod(value, { prototype, key, isStatic: holder === constructor });
      }
    }
  }

  /** This run's version of an earlier run's prototype, if it still has the class. */
  successorOf(prototype: object | null, renamed: (name: string) => string): object | null {
    const known = classOf(prototype);
    if (!known) return prototype;
    const name = renamed(known.name);
    return (
      (name === known.name && this.#prototypes.get(known.id)) || (this.#prototypes.get(name) ?? prototype)
    );
  }
}
