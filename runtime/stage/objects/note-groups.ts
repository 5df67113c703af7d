import type { Note } from "../../notes/note";
import type { Scene } from "../scene";
import type { Stage } from "../stage";
import { StageObject } from "./stage-object";

/** What a layer made for one note. */
export interface NoteGroup {
  readonly content: unknown;
  released(): void;
  dispose(): void;
}

/** One call of a layer's `forEachNote`. */
export interface GroupSource {
  /** After a swap, a source can show the groups of another source of the same kind. */
  readonly kind: string;
  readonly releaseMs: number;
  /**
   * Makes a note's group, or nothing if the sketch left it empty. `object` tracks the note's attack and release on
   * the stage.
   */
  create(note: Note, object: StageObject): NoteGroup | undefined;
  show(content: unknown): void;
}

interface LiveGroup {
  readonly group: NoteGroup;
  readonly object: StageObject;
  readonly maker: GroupSource;
  /** Its maker's place among the sources of its kind. */
  readonly rank: number;
  shownBy: GroupSource;
}

/** Keeps the layers' groups for as long as their notes last. At a swap they move to the new run's layers. */
export class NoteGroups {
  readonly #living = new Set<LiveGroup>();
  readonly #held = new Map<object, LiveGroup[]>();
  #count = 0;

  constructor(private readonly stage: Stage) {}

  noteDown(scene: Scene, note: Note, key: object): void {
    for (const maker of scene.groupSources) {
      const object = new StageObject(undefined, this.stage.nowMs).attack(note.attack);
      const id = `\0${this.#count++}`;
      // This throws if the stage is full, which is reported as the sketch's error.
      if (!scene.caller.call(() => this.stage.objects.add(id, object, false), undefined)) return;
      const group = maker.create(note, object);
      if (!group) {
        this.stage.objects.remove(id);
        continue;
      }
      const living = { group, object, maker, rank: sourcesLike(maker, scene).indexOf(maker), shownBy: maker };
      this.#living.add(living);
      this.#held.set(key, [...(this.#held.get(key) ?? []), living]);
    }
  }

  noteUp(key: object): void {
    for (const { object, maker, group } of this.#held.get(key) ?? []) {
      object.release(maker.releaseMs);
      group.released();
    }
    this.#held.delete(key);
  }

  /** Disposes the groups whose release is over, and has this scene show the rest. */
  update(scene: Scene, nowMs: number): void {
    for (const living of this.#living) {
      const { group, object, maker, rank } = living;
      if (object.lifecycle.statusAt(nowMs) === "released") {
        this.#living.delete(living);
        group.dispose();
      } else if (!scene.groupSources.includes(living.shownBy)) {
        const sources = sourcesLike(maker, scene);
        const heir = sources[rank] ?? sources[0];
        if (!heir) continue;
        living.shownBy = heir;
        heir.show(group.content);
      }
    }
  }

  clear(): void {
    for (const { group } of this.#living) group.dispose();
    this.#living.clear();
    this.#held.clear();
  }
}

function sourcesLike({ kind }: GroupSource, scene: Scene): GroupSource[] {
  return scene.groupSources.filter((source) => source.kind === kind);
}
