// A learner's way through the course or one workshop, as docs/formats.md describes.
import * as v from "valibot";
import { Format } from "../../../document/formats/format";
import { MIGRATIONS } from "../../../document/formats/migrations";
import { presentName, type Renames } from "../../../document/formats/renames";
import type { SafeStorage } from "../../../document/storage/safe-storage";

const mark = v.object({ key: v.string(), done: v.optional(v.boolean()), draft: v.optional(v.string()) });
const record = v.object({ current: v.optional(v.string()), lessons: v.array(mark) });

type Mark = v.InferOutput<typeof mark>;
type Marks = v.InferOutput<typeof record>;

const format = new Format(record, MIGRATIONS.progress);

export class Progress {
  #marks = $state.raw<Marks>({ lessons: [] });
  /** Whether the storage lacks the latest change. */
  #isAhead = false;
  readonly #storage: SafeStorage;
  readonly #key: string;
  readonly #renames: Renames;

  /** `renames` are those of the workshop's lessons. */
  constructor(storage: SafeStorage, workshopId: string, renames: Renames = {}) {
    this.#renames = renames;
    this.#storage = storage;
    this.#key = `progress.${workshopId}`;
    this.#refresh();
  }

  /** The key of the lesson that was open last. */
  get current(): string | undefined {
    return this.#marks.current;
  }

  set current(current: string) {
    this.#change((marks) => ({ ...marks, current }));
  }

  /** Whether a lesson is done, and the id of the draft that is the learner's version of its sketch. */
  of(lessonKey: string): Omit<Mark, "key"> {
    return this.#marks.lessons.find(({ key }) => key === lessonKey) ?? {};
  }

  note(key: string, changes: Omit<Mark, "key">): void {
    this.#change((marks) => ({
      ...marks,
      lessons: [...marks.lessons.filter((each) => each.key !== key), { ...this.of(key), ...changes, key }],
    }));
  }

  /** Deletes the progress. Returns a function that puts it back. */
  forget(): () => void {
    const before = this.#marks;
    if (this.#refresh()) this.#storage.remove(this.#key);
    this.#marks = { lessons: [] };
    return () => this.#change(() => before);
  }

  #change(change: (marks: Marks) => Marks): void {
    const mayWrite = this.#refresh();
    this.#marks = change(this.#marks);
    this.#isAhead = !mayWrite || !this.#storage.write(this.#key, format.writeJson(this.#marks));
  }

  /** Reads what another tab has stored. Returns whether that may be overwritten. */
  #refresh(): boolean {
    const stored = format.readJson(this.#storage.read(this.#key));
    if (typeof stored === "object" && !this.#isAhead) this.#marks = this.#withPresentKeys(stored);
    return stored !== "newer";
  }

  #withPresentKeys({ current, lessons }: Marks): Marks {
    return {
      current: current && presentName(this.#renames, current),
      lessons: lessons.map((each) => ({ ...each, key: presentName(this.#renames, each.key) })),
    };
  }
}
