interface ClassName {
  name: string;
  /** Tells classes of one name apart: by file, and by order within it. */
  id: string;
}

const sketchClasses = new WeakMap<object, ClassName>();

/** The name of the sketch's own class that has this prototype. */
export function classNameOf(prototype: object | null): ClassName | undefined {
  return prototype ? sketchClasses.get(prototype) : undefined;
}

/** Makes a prototype for a class that a checkpoint names, whose code went with the old sandbox. */
export function standIn(base: object, name: ClassName): object {
  const prototype = Object.create(base) as object;
  sketchClasses.set(prototype, name);
  return prototype;
}

/** The classes that one run defined. */
export class Classes {
  readonly #prototypes = new Map<string, object>();
  readonly #counts = new Map<string, number>();

  /** Instances of a class that is defined after set-up are data too, but they get no newer version of it. */
  define(file: string, constructor: abstract new () => unknown, inSetUp: boolean): void {
    const prototype = constructor.prototype as object;
    const name: unknown = Object.getOwnPropertyDescriptor(constructor, "name")?.value;
    const named = `${file}:${String(name)}`;
    const count = (this.#counts.get(named) ?? 0) + 1;
    this.#counts.set(named, count);
    const className = { name: String(name), id: `${named}:${count}` };
    sketchClasses.set(prototype, className);
    if (!inSetUp) return;
    this.#prototypes.set(className.id, prototype);
    if (className.name && !this.#prototypes.has(className.name))
      this.#prototypes.set(className.name, prototype);
  }

  /** This run's version of an earlier run's prototype, if it still has the class. */
  successorOf(prototype: object | null): object | null {
    const className = classNameOf(prototype);
    return (
      (className && (this.#prototypes.get(className.id) ?? this.#prototypes.get(className.name))) ?? prototype
    );
  }
}
