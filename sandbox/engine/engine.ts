import { Clock } from "../../runtime/clock/clock";
import { Recorder, type RecorderHost } from "../../runtime/export/recorder";
import type { Key } from "../../runtime/keys/key";
import { DEFAULT_KEYBOARD } from "../../runtime/keys/keyboard-settings";
import { Scheduler } from "../../runtime/scheduler/scheduler";
import { MidiInput } from "../../runtime/midi/midi-input";
import { MidiSystem } from "../../runtime/midi/midi-system";
import { LiveSound } from "../../runtime/sound/live-sound";
import { NoteStream } from "../../runtime/notes/note-stream";
import { findCurrentOwnerWith } from "../../runtime/host";
import { Songs } from "../../runtime/song/songs";
import { SoundSystem } from "../../runtime/sound/sound-system";
import { toneOwnerOf } from "../../runtime/sound/tone/owned-tone";
import { Banks } from "../../runtime/soundfont/banks";
import type { Size } from "../../runtime/stage/drawing/geometry";
import type { Stage } from "../../runtime/stage/stage";
import type { Views } from "../../runtime/views/views";
import { Problems } from "../console/problems";
import { SketchConsole } from "../console/sketch-console";
import { Guard } from "../guard/guard";
import { Downloads } from "../libraries/downloads";
import { librariesFor } from "../libraries/libraries";
import { readSongInWorker } from "../libraries/song-reader";
import type { Library } from "../linking/linker";
import { Scripts } from "../source/scripts";
import { WebMidiShim } from "../midi/web-midi";
import { OwnedElements } from "../ownership/elements";
import { KeptResources } from "../ownership/kept";
import { ownListeners } from "../ownership/listeners";
import type { SketchOwner } from "../ownership/owner";
import { ownPlatformObjects, ownWebAudio } from "../ownership/platform";
import { ownTimers } from "../ownership/timers";

import { MIDI_AT_ONCE } from "../protocol/limits";
import type { Report } from "../protocol/reports";
import { createStage } from "./create-stage";
import { createViews } from "./create-views";
import { Steps } from "../steps/steps";
import type { SketchRun } from "../swap/sketch-run";
import { type SwapHost, Swapper } from "../swap/swapper";

/** With no animation frame for this long, as in a hidden tab, ticks draw, so that objects live and end on time. */
const FRAMELESS_MS = 250;

/** How time passes for an engine. */
export interface Pace {
  /** Real time, by which code is guarded. */
  nowMs(): number;
  /** What the stage goes by, and the music while there is no sound. */
  stageMs(): number;
  /** How much later than asked for a set-up's sounds start. */
  readonly setUpLeadSeconds: number;
}

/** The parts of a sandbox, joined up. It takes over the frame's globals, and lives as long as the frame. */
export class Engine implements SwapHost {
  readonly scripts = new Scripts();
  readonly problems = new Problems(this.scripts);
  readonly console = new SketchConsole(this.problems);
  readonly steps = new Steps(this.problems);
  readonly kept: KeptResources = new KeptResources(this);
  readonly swapper: Swapper = new Swapper(this);
  readonly nowMs: () => number;
  readonly guard: Guard<SketchOwner>;
  readonly sound: SoundSystem;
  readonly clock: Clock;
  readonly stage: Stage;
  readonly views: Views;
  readonly banks: Banks;
  readonly downloads: Downloads;
  readonly notes: NoteStream;
  readonly midi: MidiSystem;
  readonly webMidi: WebMidiShim;
  readonly liveSound: LiveSound;
  readonly songs: Songs;
  keyboardSettings = DEFAULT_KEYBOARD;
  reservedKeys: string[] = [];
  readonly scheduler: Scheduler;
  isSeen = true;
  recorder: Recorder | undefined;
  readonly #elements: OwnedElements;
  readonly #pauseMedia: () => void;
  #frameMs = 0;

  /** `busy` is called while sketch code holds the thread and is still under the guard's eye. */
  constructor(
    readonly scope: Window & typeof globalThis,
    context: AudioContext,
    pace: Pace,
    private readonly busy: () => void,
    private readonly send: (report: Report) => void,
  ) {
    const nowMs = (this.nowMs = pace.nowMs);
    const ambient = (): SketchOwner | undefined => this.guard.current?.owner;
    this.guard = new Guard<SketchOwner>({
      nowMs,
      feed: (overdue) => this.guard.outside(() => (this.feed(), overdue || busy())),
      switched: (owner) => {
        this.#elements.switched(owner);
        this.sound.makeCurrent(owner.sound);
      },
    });
    this.sound = new SoundSystem(context, {
      leadSeconds: () => (ambient()?.settingUp ? pace.setUpLeadSeconds : 0),
      positionBars: () => this.scheduler.heardBars,
    });
    this.clock = new Clock(context, pace.stageMs, this.sound.master.latencySeconds);

    const canvas = scope.document.createElement("canvas");
    this.downloads = new Downloads((name) => send({ kind: "download", name }));
    this.banks = new Banks(this.sound, {
      synthesizer: () => this.downloads.evaluate("soundfont-player"),
      processor: () => this.downloads.get("soundfont-processor"),
      generalMidi: () => this.downloads.get("general-midi"),
    });
    this.stage = createStage(this, canvas);
    this.notes = new NoteStream(
      {
        down: (note, key) => {
          this.views.noteDown(note, key);
          const isSounded = this.sound.press(key, () => this.stage.noteDown(note, key));
          if (!isSounded) this.liveSound.down(note, key);
        },
        up: (note, key) => {
          this.views.noteUp(note, key);
          this.stage.noteUp(note, key);
          this.sound.release(key);
          this.liveSound.up(note, key);
        },
      },
      this.clock.timeMs,
    );
    this.liveSound = new LiveSound(this.sound);
    const input = new MidiInput(this.notes, this.stage, this.clock.timeMs);
    this.midi = new MidiSystem(input, this, nowMs, (messages) => {
      while (messages.length > 0) send({ kind: "midi", messages: messages.splice(0, MIDI_AT_ONCE) });
    });
    const owner = (): SketchOwner | undefined => ambient()?.heir ?? this.inCharge();
    this.webMidi = new WebMidiShim(scope.navigator, this.midi, owner, () => send({ kind: "sysex" }));
    this.songs = new Songs(
      { clock: this.clock, notes: this.notes, heard: (bytes) => input.announce(bytes, "song") },
      this.sound.mixer,
      (file) => readSongInWorker(this.downloads, file),
    );
    this.scheduler = new Scheduler(this.clock, this.notes, (run, ...step) =>
      this.steps.heard(run as SketchRun, ...step),
    );

    this.views = createViews(this);

    findCurrentOwnerWith(owner);
    this.console.capture(scope);
    this.#elements = new OwnedElements(scope.document, canvas, ambient);
    this.#pauseMedia = ownWebAudio(scope, this.sound, ambient);
    ownTimers(scope, ambient);
    ownListeners(scope, ambient);
    ownPlatformObjects(scope, ambient);
  }

  inCharge(): SketchRun | undefined {
    return this.swapper.current;
  }

  librariesFor(run: SketchOwner): Record<string, Library> {
    return librariesFor(run, this);
  }

  key(key: Key): void {
    this.views.key(key);
    this.stage.key(key);
  }

  endsWith(run: SketchRun, resource: object): boolean {
    if (resource instanceof Node) return this.#elements.ownerOf(resource) === run;
    const { toneIfAny } = run.sound;
    return toneIfAny !== undefined && toneOwnerOf(resource) === toneIfAny;
  }

  /** The names on the mixer: the loops and the songs that play. */
  get channelNames(): string[] {
    return [...(this.scheduler.score?.loopNames ?? []), ...this.songs.players.map(({ name }) => name)];
  }

  anotherSketchSounds(): void {
    this.sound.mixer.setMix([], []);
    this.sound.mixer.update(this.channelNames);
    this.send({ kind: "handed over" });
  }

  feed(): void {
    const tickSound = (): void => this.sound.tick(this.scheduler.beat);
    this.sound.mixer.update(this.channelNames);
    if (this.clock.playing) this.scheduler.advance(tickSound);
    else tickSound();
    if (this.clock.playing) this.songs.advance(this.scheduler.cursorSeconds);
    this.midi.tick();
  }

  readonly keepPlaying = (): void => this.guard.outside(() => (this.feed(), this.busy()));

  /** Comes from a worker's timer, which a hidden tab does not slow. */
  tick(): void {
    this.guard.turned();
    this.feed();
    if (this.nowMs() - this.#frameMs > FRAMELESS_MS) this.frame();
    else this.#deliver();
  }

  frame({ draws = true } = {}): void {
    this.guard.turned();
    this.#frameMs = this.nowMs();
    this.#deliver();
    this.stage.frame({ draws });
    this.recorder?.frame();
  }

  /** Records in pieces, which are reported. Gives the size of the picture. */
  record(mimeType: string, size?: Size): Size {
    const host: RecorderHost = {
      nowMs: this.nowMs,
      recorded: (piece, isLast) => this.send({ kind: "recorded", piece, isLast }),
    };
    this.recorder = new Recorder(this.stage, this.sound.master.limited, host, mimeType, size);
    return this.recorder.size;
  }

  pauseMusic(): void {
    this.swapper.callOffWaiting();
    this.songs.interrupt();
    this.scheduler.pause();
    this.sound.tick(undefined);
  }

  /** Ends every note. Loops and songs go on. */
  panic(): void {
    this.midi.input.release();
    this.sound.releaseNotes();
    this.banks.stopAll();
    this.midi.outputs.clear();
  }

  stop(): void {
    this.swapper.callOffAll();
    // Silence comes first: ending notes calls the sketch's handlers, which may take a while.
    this.sound.silence(this.inCharge()?.sound);
    this.banks.silence();
    this.liveSound.silence();
    this.#pauseMedia();
    this.pauseMusic();
    this.midi.input.release();
    this.midi.outputs.clear();
  }

  reset(): void {
    this.stop();
    this.swapper.clear();
    this.stage.clear();
    this.views.clear();
    this.songs.clear();
    this.midi.input.forgetValues();
    this.banks.clear();
    this.clock.rewind();
    this.scheduler.rewind();
    this.console.forget();
  }

  #deliver(): void {
    this.swapper.poll();
    if (this.clock.playing) this.notes.deliver(this.clock.heardSeconds());
    const steps = this.steps.take();
    if (steps.length > 0) this.send({ kind: "steps", steps });
  }
}
