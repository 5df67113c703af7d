import { untrack } from "svelte";
import * as v from "valibot";
import { keyOf } from "../../../../runtime/assets/key";
import { RENAMED_LESSONS } from "../../../document/formats/renames";
import type { SketchDocument } from "../../../document/sketch-document.svelte";
import { type Files, MAIN_FILE } from "../../../document/sketch/file-rules";
import { hashText } from "../../../document/sketch/hash-text";
import { createSketch, type Sketch } from "../../../document/sketch/sketch";
import { Preference } from "../../../document/storage/preference.svelte";
import { SafeStorage } from "../../../document/storage/safe-storage";
import type { LearnHost } from "../learn-host";
import { readWorkshop } from "../workshop/read-workshop";
import { StoredWorkshops } from "../workshop/stored-workshops.svelte";
import type { Lesson, Workshop } from "../workshop/workshop";
import { builtInCourse, COURSE_ID } from "./built-in";
import { Progress } from "./progress.svelte";
import { nameOf } from "../../../document/sketch/file-rules";

/** What a lesson can put into the editor. */
type Code = "sketch" | "solution" | "example";

interface Opened {
  /** The document's count of openings. The sketch is in the editor for as long as that stays the same. */
  opening: number;
  sketch: Sketch;
  code: Code;
  lesson: Lesson;
  progress: Progress;
}

/** The course or the workshop that is being followed, and what its lessons put into the editor. */
export class CourseState {
  readonly course = builtInCourse();
  readonly kept = new StoredWorkshops();
  workshop = $state.raw(this.course);
  /** The lesson that is shown. Undefined while the list of lessons is. */
  lesson = $state.raw<Lesson>();
  /** Why a workshop could not be opened. */
  fault = $state<string>();
  readonly #storage = new SafeStorage();
  readonly #followed = new Preference(this.#storage, "workshop", v.string(), COURSE_ID);
  // eslint-disable-next-line svelte/prefer-svelte-reactivity -- each entry is reactive by itself
  readonly #progress = new Map<string, Progress>();
  progress = $state.raw(this.progressOf(COURSE_ID));
  #opened = $state.raw<Opened>();
  /** Counts the requests for a sketch, so that only the latest is opened. */
  #turn = 0;

  readonly #doc: SketchDocument;

  private constructor(readonly host: LearnHost) {
    this.#doc = host.doc;
    // It lasts as long as the page.
    $effect.root(() => {
      $effect(() => {
        void host.doc.sketch;
        untrack(() => this.#noteDraft());
      });
    });
  }

  /** It shows the lesson that was open last, and leaves the editor alone. */
  static async resume(host: LearnHost): Promise<CourseState> {
    const courseState = new CourseState(host);
    await courseState.kept.load();
    courseState.choose(courseState.#followed.value);
    courseState.lesson = courseState.currentLesson;
    return courseState;
  }

  get isCourse(): boolean {
    return this.workshop === this.course;
  }

  /** Where the learner left off. */
  get currentLesson(): Lesson | undefined {
    return this.workshop.lessons.find(({ key }) => key === this.progress.current);
  }

  /** What the editor holds of the lesson that is shown. */
  get inEditor(): Code | undefined {
    const { lesson } = this;
    if (lesson && this.#doc.sketch.id === this.progress.of(lesson.key).draft) return "sketch";
    const opened = this.#opened;
    return opened?.opening === this.#doc.openings && opened.lesson === lesson ? opened.code : undefined;
  }

  /** Whether the editor holds something of a lesson's that the library does not. */
  get holdsUnedited(): boolean {
    const { openings, sketch } = this.#doc;
    return this.#opened?.opening === openings && sketch.origin === "example";
  }

  progressOf(workshopId: string): Progress {
    const progress =
      this.#progress.get(workshopId) ??
      new Progress(this.#storage, workshopId, workshopId === COURSE_ID ? RENAMED_LESSONS : {});
    this.#progress.set(workshopId, progress);
    return progress;
  }

  /** Shows the lessons of a kept workshop, or else the course's. */
  choose(id: string): void {
    const kept = this.kept.find(id);
    try {
      this.follow(kept ? { ...readWorkshop(kept.handout), id } : this.course);
    } catch (error) {
      this.fault = `"${kept?.title}" could not be opened. ${(error as Error).message}`;
    }
  }

  follow(workshop: Workshop): void {
    this.#turn++;
    this.workshop = workshop;
    this.progress = this.progressOf(workshop.id);
    this.lesson = this.fault = undefined;
    if (this.#followed.value !== workshop.id) this.#followed.value = workshop.id;
  }

  /** The lesson `step` places after the one that is shown, or was shown last. */
  neighbour(step: number): Lesson | undefined {
    const { lessons } = this.workshop;
    const from = this.lesson ?? this.currentLesson;
    return lessons[(from ? lessons.indexOf(from) : -1) + step];
  }

  /** Shows a lesson and opens its sketch. */
  async study(lesson = this.currentLesson ?? this.workshop.lessons[0]): Promise<void> {
    this.lesson = lesson;
    this.fault = undefined;
    this.progress.current = lesson.key;
    await this.openSketch();
  }

  /** Opens the lesson's sketch: the learner's own version, if the library has one. */
  async openSketch(): Promise<void> {
    const { lesson } = this;
    const turn = ++this.#turn;
    await this.#doc.arriving;
    this.#keepEdits();
    const id = lesson && this.progress.of(lesson.key).draft;
    if (id === this.#doc.sketch.id) return;
    const draft = id ? await this.#doc.library.find(id) : undefined;
    if (!lesson || turn !== this.#turn || lesson !== this.lesson) return;
    if (id && !draft) this.progress.note(lesson.key, { draft: undefined });
    if (draft) this.#open(lesson, "sketch", draft);
    else if (lesson.sketch) this.#openFresh(lesson, "sketch", lesson.sketch);
  }

  /** Opens the lesson's original sketch. The learner's version stays in the library. */
  startAgain(lesson: Lesson): void {
    this.#keepEdits();
    const { progress } = this;
    const { draft } = progress.of(lesson.key);
    this.#openFresh(lesson, "sketch", lesson.sketch!);
    progress.note(lesson.key, { draft: undefined });
    if (!draft) return;
    const perform = (): void => {
      this.#keepEdits();
      this.#opened = undefined;
      progress.note(lesson.key, { draft });
      void this.#doc.openById(draft);
    };
    this.host.notices.show({
      topic: "lesson",
      text: "The lesson's sketch is back. Your version is still under Open.",
      action: { label: "Undo", perform },
      endsWithSketch: true,
    });
  }

  openSolution(lesson: Lesson): void {
    this.#openFresh(lesson, "solution", lesson.solution!);
  }

  openExample(lesson: Lesson, source: string): void {
    this.#openFresh(lesson, "example", { [MAIN_FILE]: `${source}\n` });
  }

  /** Opens the files as an example, which becomes a new draft when it is edited. So nothing is overwritten. */
  #openFresh(lesson: Lesson, code: Code, files: Files): void {
    const seed = hashText(`${this.workshop.id}\n${lesson.key}`);
    this.#open(
      lesson,
      code,
      createSketch({
        id: `lesson-${hashText(`${seed}${JSON.stringify(files)}`).toString(36)}`,
        origin: "example",
        title: code === "sketch" ? lesson.title : `${lesson.title} (${code})`,
        seed,
        files,
        foreign: !this.isCourse,
      }),
    );
  }

  #open(lesson: Lesson, code: Code, sketch: Sketch): void {
    const { progress } = this;
    this.#turn++;
    this.#keepEdits();
    void this.#doc.open(sketch, sketch.origin === "draft" ? undefined : this.workshop.assets);
    this.#opened = { opening: this.#doc.openings, sketch, code, lesson, progress };
    if (sketch.origin === "draft") void this.#addLateAssets();
  }

  /** Gives a draft the workshop's assets that it lacks. They may have come later, as when a link had no room for them. */
  async #addLateAssets(): Promise<void> {
    const { workshop } = this;
    const { openings } = this.#doc;
    const held = (await this.#doc.assets.settled()).map(({ name }) => keyOf(name));
    // A draft may hold one under its file name alone.
    const late = workshop.assets.filter(
      ({ name }) => ![name, nameOf(name)].some((each) => held.includes(keyOf(each))),
    );
    if (late.length === 0 || openings !== this.#doc.openings) return;
    await Promise.allSettled(late.map(({ name, blob }) => this.#doc.addAsset(name, blob)));
    if (openings === this.#doc.openings) await this.host.runAgain();
  }

  /** Saves what was typed a moment ago, and notes its draft in the progress. */
  #keepEdits(): void {
    void this.#doc.save();
    this.#noteDraft();
  }

  #noteDraft(): void {
    const { sketch, openings } = this.#doc;
    // The reference opens it again on the way back from an example.
    if (this.#opened?.sketch === sketch) this.#opened = { ...this.#opened, opening: openings };
    if (this.#opened?.opening !== openings || this.#opened.code !== "sketch" || sketch.origin !== "draft")
      return;
    const { progress, lesson } = this.#opened;
    if (progress.of(lesson.key).draft !== sketch.id) progress.note(lesson.key, { draft: sketch.id });
  }
}
