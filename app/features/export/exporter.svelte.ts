import { MOST_BARS } from "../../../sandbox/protocol/limits";
import { MOST_MINUTES } from "../../../sandbox/protocol/offline";
import type { Passage } from "../../../sandbox/protocol/passage";
import type { SketchDocument } from "../../document/sketch-document.svelte";
import { titleOf } from "../../document/sketch/sketch";
import type { Runner } from "../../playback/runner.svelte";
import { wavFile } from "../../playback/wav-file";
import { saveFile } from "../../ui/files/save-file";
import type { Notices } from "../../ui/notices.svelte";

export type ExportKind = "picture" | "video" | "sound" | "notes";

interface Job {
  readonly kind: ExportKind;
  /** From 0 to 1, once it is known. */
  readonly fraction?: number;
  cancel(): void;
}

type OnProgress = (fraction: number) => void;
type Make = (progress: OnProgress, signal: AbortSignal) => Promise<{ blob: Blob; extension: string }>;

const TOPICS: Record<ExportKind, string> = {
  picture: "The picture",
  video: "The video",
  sound: "The WAV file",
  notes: "The MIDI file",
};
const NO_PICTURE = "The stage could not be read, as when it shows an image from another site.";

/** Makes files of what is playing, and offers them as downloads. Its work goes on while the menu is shut. */
export class Exporter {
  /** The number of bars to export, as the field holds it. It is null while that is empty. */
  bars = $state<number | null>(8);
  /** The exports that are under way: at most one of each kind. */
  jobs = $state.raw<Job[]>([]);
  /** When the recording began, by `performance.now()`. Undefined while there is none. */
  recordingSinceMs = $state<number>();
  readonly #runner: Runner;
  readonly #doc: SketchDocument;
  readonly #notices: Notices;

  constructor(runner: Runner, doc: SketchDocument, notices: Notices) {
    this.#runner = runner;
    this.#doc = doc;
    this.#notices = notices;
  }

  get isPlaying(): boolean {
    return this.#runner.status.transport !== "idle";
  }

  /** How long the bars last at the present tempo. */
  get seconds(): number {
    const { bpm, beatsPerBar } = this.#runner.status;
    return ((this.bars ?? 0) * beatsPerBar * 60) / bpm;
  }

  get faultInBars(): string | undefined {
    const { bars } = this;
    if (!bars || !Number.isInteger(bars) || bars < 1 || bars > MOST_BARS)
      return `Write a whole number from 1 to ${MOST_BARS}.`;
    const most = Math.floor((bars * MOST_MINUTES * 60) / this.seconds);
    return bars > most ? `The limit is ${MOST_MINUTES} minutes: ${most} bars.` : undefined;
  }

  savePicture(): Promise<void> {
    return this.#save("picture", async () => {
      const blob = await this.#runner.capture.picture();
      if (!blob) throw new Error(NO_PICTURE);
      return { blob, extension: ".png" };
    });
  }

  saveSound(): Promise<void> {
    return this.#save("sound", async (progress, signal) => ({
      blob: await wavFile(this.#play(this.bars!, true, progress, signal)),
      extension: ".wav",
    }));
  }

  saveNotes(): Promise<void> {
    const [title, bars] = [this.#title, this.bars!];
    return this.#save("notes", async (progress, signal) => {
      const { midiFile } = await import("./midi-file");
      return {
        blob: await midiFile(this.#play(bars, false, progress, signal), title, bars),
        extension: ".mid",
      };
    });
  }

  startRecording(mimeType: string): void {
    const sinceMs = (this.recordingSinceMs = performance.now());
    // It is fetched at the start, so that a failure to fetch it does not cost a whole recording.
    import("./video-file").catch(() => ended("the part that writes videos could not be loaded"));
    const ended = (why: string): void => {
      if (this.recordingSinceMs !== sinceMs) return;
      this.#notices.show({ topic: "recording", text: `The recording ended, because ${why}.` });
      void this.stopRecording();
    };
    this.#notices.dismiss("recording");
    this.#runner.capture.startRecording(mimeType, ended);
  }

  stopRecording(): Promise<void> {
    this.recordingSinceMs = undefined;
    return this.#saveVideo(this.#runner.capture.stopRecording());
  }

  get #title(): string {
    const { sketch } = this.#doc;
    return titleOf({ ...sketch, files: (this.#runner.playing ?? sketch).files });
  }

  /** A performance cannot be made again, so one that was not saved is kept until its notice is dismissed. */
  #saveVideo(takes: Promise<Blob[]>): Promise<void> {
    return this.#save(
      "video",
      async (progress, signal) => (await import("./video-file")).videoFile(await takes, progress, signal),
      () => void this.#saveVideo(takes),
    );
  }

  async *#play(
    bars: number,
    withSound: boolean,
    progress: OnProgress,
    signal: AbortSignal,
  ): AsyncGenerator<Passage> {
    for await (const passage of this.#runner.playOffline({ bars, withSound }, signal)) {
      progress(passage.bars / bars);
      yield passage;
    }
  }

  async #save(kind: ExportKind, make: Make, retry?: () => void): Promise<void> {
    const notices = this.#notices;
    const [title, topic] = [this.#title, `export ${kind}`];
    const cancelling = new AbortController();
    const { signal } = cancelling;
    let job: Job = { kind, cancel: () => cancelling.abort() };
    const progress: OnProgress = (exact) => {
      const fraction = Math.max(0, Math.floor(100 * exact) / 100);
      if (fraction === job.fraction) return;
      this.jobs = this.jobs.map((each) => (each === job ? (job = { ...job, fraction }) : each));
    };
    this.jobs = [...this.jobs, job];
    notices.dismiss(topic);
    try {
      const { blob, extension } = await make(progress, signal);
      signal.throwIfAborted();
      saveFile(title + extension, blob);
    } catch (error) {
      const text = `${TOPICS[kind]} was not saved. ${signal.aborted ? "" : (error as Error).message}`;
      const action = retry && { label: "Save it again", perform: retry };
      if (!signal.aborted || retry) notices.show({ topic, text, action });
    } finally {
      this.jobs = this.jobs.filter((each) => each !== job);
    }
  }
}
