import { CLOCK_STOPPED } from "../../../../sandbox/protocol/commands";
import type { Problem } from "../../../../sandbox/protocol/reports";
import { readAssets } from "../../../document/assets/asset-store";
import { MIGRATIONS } from "../../../document/formats/migrations";
import type { SketchDocument } from "../../../document/sketch-document.svelte";
import { randomId, type Sketch, titleOf } from "../../../document/sketch/sketch";
import { Preference } from "../../../document/storage/preference.svelte";
import type { SafeStorage } from "../../../document/storage/safe-storage";
import type { LiveSketch } from "../../../playback/live-sketch";
import type { Runner } from "../../../playback/runner.svelte";
import type { Notices } from "../../../ui/notices.svelte";
import { describePlace, type Place } from "../../../ui/place";
import { moved, onwards, placeIn, type SetListEntry, storedEntries } from "./entries";

/** An entry with its sketch as that is now. */
interface EntryWithSketch {
  entry: SetListEntry;
  sketch: Sketch;
}

interface SketchFault {
  text: string;
  /** Set once it has failed on stage. Next and Previous then pass it by, until it is opened or chosen. */
  isSkipped: boolean;
}

/** What the set list needs of the IDE. */
interface SetListHost {
  readonly doc: SketchDocument;
  readonly runner: Pick<Runner, "status" | "opens" | "prepare" | "callOffMove">;
  readonly live: Pick<LiveSketch, "moveTo">;
  readonly notices: Notices;
  reveal(place: Place): void;
}

const TOPIC = "set list";
/** The same key again within this time is ignored as an accident, even if a bar line came between. */
const DOUBLE_PRESS_MS = 400;

const describe = (problem: Problem = { message: "" }): string =>
  problem.line === undefined ? problem.message : `${describePlace(problem)}: ${problem.message}`;

/** Sketches in the order in which they are to be played, and the way from one to the next. */
export class SetList {
  /** What Next would move to. */
  upcoming = $state.raw<EntryWithSketch>();
  /** What is being set up, or waits for its bar line. */
  coming = $state.raw<EntryWithSketch & { direction: 1 | -1 }>();
  /** Maps a sketch's id to what is wrong with it. */
  faults = $state.raw<Record<string, SketchFault | undefined>>({});
  readonly #stored: Preference<SetListEntry[]>;
  readonly doc: SketchDocument;
  readonly #host: SetListHost;
  #lastId = $state<string>();
  #lastStep = { direction: 0, atMs: 0 };
  /** These count requests, so that only the latest of each kind is carried out. */
  #moves = 0;
  #looks = 0;

  constructor(storage: SafeStorage, host: SetListHost) {
    this.#stored = new Preference(storage, "set-list", storedEntries, [], MIGRATIONS["set-list"]);
    this.doc = host.doc;
    this.#host = host;
    host.doc.on("renaming", (id) => this.#followRename(id));
  }

  get entries(): SetListEntry[] {
    return this.#stored.value;
  }

  /** The open sketch's entry. */
  get current(): SetListEntry | undefined {
    const { index, isOpen } = this.#place;
    return isOpen ? this.entries[index] : undefined;
  }

  /** The entry after the open sketch's, if it has failed on stage. */
  get skipped(): SetListEntry | undefined {
    const [next] = onwards(this.entries, this.#place, 1);
    return next && this.faults[next.sketchId]?.isSkipped ? next : undefined;
  }

  get #place(): ReturnType<typeof placeIn> {
    return placeIn(this.entries, this.doc.sketch.id, this.#lastId);
  }

  /** Another tab has changed this key of the storage. */
  followStorage(key: string | null): void {
    this.#stored.follow(key);
  }

  add(sketch: Pick<Sketch, "id" | "title" | "files">): void {
    this.#stored.value = [...this.entries, { id: randomId(), sketchId: sketch.id, title: titleOf(sketch) }];
  }

  /** Adds the open sketch. One that could not be found again, such as a link's, is first saved as a draft. */
  async addOpen(): Promise<void> {
    const { doc } = this;
    const { id, origin } = doc.sketch;
    if (doc.isEdited || (origin !== "draft" && !(await doc.library.find(id)))) void doc.saveAsDraft();
    this.add(doc.sketch);
  }

  move(entry: SetListEntry, index: number): void {
    this.#stored.value = moved(this.entries, entry, index);
  }

  remove(entry: SetListEntry): void {
    if (entry.id === this.coming?.entry.id) this.callOff();
    const { index } = this.#place;
    if (this.entries[index] === entry) this.#lastId = this.entries[index - 1]?.id;
    this.#stored.value = this.entries.filter((each) => each !== entry);
  }

  /** The open sketch is about to get another id, as an example does when it is edited. Its entry goes along. */
  #followRename(sketchId: string): void {
    const { current } = this;
    if (current)
      this.#stored.value = this.entries.map((entry) => (entry === current ? { ...entry, sketchId } : entry));
  }

  /** Finds the upcoming sketch and compiles it. Call it when the list or the open sketch has changed. */
  async lookAhead(): Promise<void> {
    const look = ++this.#looks;
    this.#blame(this.doc.sketch.id, undefined);
    const found = await this.#nearest(1);
    if (look !== this.#looks) return;
    this.upcoming = found;
    if (!found) return;
    const { ok, problems } = await this.#host.runner.prepare(found.sketch.files);
    if (look === this.#looks)
      this.#blame(found.sketch.id, ok ? undefined : { text: describe(problems[0]), isSkipped: false });
  }

  /** Next or Previous. While a sketch is coming, the same one does nothing and the other calls it off. */
  async step(direction: 1 | -1): Promise<void> {
    const [before, atMs] = [this.#lastStep, performance.now()];
    if (this.coming) return this.coming.direction === direction ? undefined : this.callOff();
    if (before.direction === direction && atMs - before.atMs < DOUBLE_PRESS_MS) return;
    this.#lastStep = { direction, atMs };
    if (this.entries.length === 0)
      return this.#say("The set list is empty. Add sketches to it in the Set list panel, under the stage.");
    const none = `The set list has nothing to play ${direction > 0 ? "after" : "before"} this sketch.`;
    await this.#moveTo(this.#nearest(direction), direction, none);
  }

  /** Moves to any entry. Choosing the one that is coming calls it off. */
  async choose(entry: SetListEntry): Promise<void> {
    if (entry.id === this.coming?.entry.id) this.callOff();
    else await this.#moveTo(this.#find(entry), 1, `"${entry.title}" is no longer in your library.`);
  }

  callOff(): void {
    this.#moves++;
    this.#lastStep.direction = 0;
    void this.#host.runner.callOffMove();
  }

  async #moveTo(
    finding: Promise<EntryWithSketch | undefined>,
    direction: 1 | -1,
    ifNone: string,
  ): Promise<void> {
    const { doc, runner, live, notices } = this.#host;
    // Not the document's openings: the move before this one may take over meanwhile.
    const { opens } = runner;
    const move = ++this.#moves;
    const wasPlaying = runner.status.transport === "playing";
    const found = await finding;
    if (!found) return this.#say(ifNone);
    const { entry, sketch } = found;
    const assets = await (sketch.id === doc.sketch.id
      ? doc.assets.settled()
      : readAssets(sketch.id).catch(() => undefined));
    const isStopped = runner.status.transport !== "playing";
    if (move !== this.#moves || opens !== runner.opens || (wasPlaying && isStopped)) return;

    notices.dismiss(TOPIC);
    this.#blame(sketch.id, undefined);
    if (isStopped) {
      this.#lastId = entry.id;
      return doc.open(sketch, assets);
    }
    const coming = (this.coming = { ...found, direction });
    const outcome = await live.moveTo(sketch, assets);
    if (this.coming === coming) this.coming = undefined;
    if (outcome?.ok) this.#lastId = entry.id;
    else if (outcome?.problems[0]?.message === CLOCK_STOPPED) this.#say(CLOCK_STOPPED);
    else if (outcome) this.#tellOfFailure(sketch, outcome.problems[0]);
  }

  #tellOfFailure(sketch: Sketch, problem?: Problem): void {
    const { doc, notices, reveal } = this.#host;
    const text = describe(problem);
    this.#blame(sketch.id, { text, isSkipped: true });
    void this.lookAhead();
    const perform = (): void => void doc.openById(sketch.id).then(() => reveal(problem ?? {}));
    notices.show({
      topic: TOPIC,
      text: `"${titleOf(sketch)}" did not start, so this sketch plays on and the set skips it. ${text}`,
      action: { label: "Stop and open it", perform },
    });
  }

  async #nearest(direction: 1 | -1): Promise<EntryWithSketch | undefined> {
    for (const entry of onwards(this.entries, this.#place, direction)) {
      const found = this.faults[entry.sketchId]?.isSkipped ? undefined : await this.#find(entry);
      if (found) return found;
    }
    return undefined;
  }

  /** The open sketch comes from the editor, with its unsaved edits. */
  async #find(entry: SetListEntry): Promise<EntryWithSketch | undefined> {
    const { sketch: open, library } = this.doc;
    const sketch = entry.sketchId === open.id ? open : await library.find(entry.sketchId);
    return sketch && { entry, sketch };
  }

  #blame(sketchId: string, fault: SketchFault | undefined): void {
    this.faults = { ...this.faults, [sketchId]: fault };
  }

  #say(text: string): void {
    this.#host.notices.show({ topic: TOPIC, text, endsWithSketch: true });
  }
}
