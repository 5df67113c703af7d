import type { CodeHome } from "../linking/inquiry";
import type { Renames } from "./edits/renames";
import { valueOf } from "./values/closures";
import { idOf } from "./values/pieces";

/** One run's copy of a variable. */
interface Copy {
  home: CodeHome;
  index: number;
}

/** One variable through all the runs that have had it. */
interface Lineage {
  current: Copy;
  /** The copies of the earlier runs whose code has run since the last swap. */
  earlier: Copy[];
}

const read = ({ home, index }: Copy): unknown => valueOf(home.accessors[index]?.[0]);

function store({ home, index }: Copy, value: unknown): void {
  valueOf(() => home.accessors[index]?.[1]?.(value));
  home.refreshImporters();
}

/**
 * Lets code that outlives its run, such as the renderer of a spawned object, read and write the variables of the run
 * in charge. When such code first runs after a swap, its run's variables are given the current values, and from then on
 * each assignment goes to both.
 */
export class SharedVariables {
  readonly #lineages = new Map<string, { lineage: Lineage; copy: Copy }>();
  /** The earlier runs that follow the one in charge. All runs of a sketch have the one list. */
  #followers: SharedVariables[] = [];

  constructor(private readonly homes: CodeHome[]) {
    for (const home of homes) {
      home.script.facts.variables.forEach((variable, index) => {
        const copy = { home, index };
        this.#lineages.set(idOf(home.script.file, variable), {
          lineage: { current: copy, earlier: [] },
          copy,
        });
      });
    }
  }

  /** Call it when this run has taken over from that one. */
  succeed(previous: SharedVariables, renames: Renames): void {
    const earlierIds = new Map([...renames.before].map(([piece, before]) => [piece.id, before.id]));
    for (const [id, entry] of this.#lineages) {
      const lineage = previous.#lineages.get(earlierIds.get(id) ?? id)?.lineage;
      // An import of a variable that has moved to another file is not that variable.
      const { home, index } = entry.copy;
      const { role, scope } = home.script.facts.variables[index]!;
      if (!lineage || !home.accessors[index] || (role === "given" && scope === 0)) continue;
      lineage.current = entry.copy;
      entry.lineage = lineage;
    }
    this.#followers = previous.#followers;
    this.#followers.push(previous);
    this.changed();
  }

  /** Call it when variables were set from outside the sketch. */
  changed(): void {
    for (const follower of this.#followers.splice(0)) {
      for (const { lineage } of follower.#lineages.values()) lineage.earlier = [];
      for (const home of follower.homes) home.beforeEntry = () => follower.#follow();
    }
  }

  #follow(): void {
    for (const home of this.homes) home.beforeEntry = undefined;
    this.#followers.push(this);
    for (const { lineage, copy } of this.#lineages.values()) {
      if (lineage.current === copy) continue;
      lineage.earlier.push(copy);
      store(copy, read(lineage.current));
      announceStores(copy, lineage);
      announceStores(lineage.current, lineage);
    }
  }
}

/** The lineages that a file's assignments have to reach, by the variable's index. */
const announced = new WeakMap<CodeHome, (Lineage | undefined)[]>();

function announceStores({ home, index }: Copy, lineage: Lineage): void {
  const lineages = announced.get(home) ?? [];
  announced.set(home, lineages);
  lineages[index] = lineage;
  home.onStored ??= (variable) => {
    const shared = lineages[variable];
    if (!shared?.earlier.length) return;
    const value = home.accessors[variable]![0]();
    const { current } = shared;
    if (current.home !== home && current.home.script.facts.variables[current.index]!.role === "variable")
      store(current, value);
    for (const copy of shared.earlier) if (copy.home !== home) store(copy, value);
  };
}
