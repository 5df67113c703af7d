import { Clock, LOOK_AHEAD_SECONDS } from "../../runtime/clock/clock";
import { Recorder, type RecorderHost } from "../../runtime/export/recorder";
import type { Key } from "../../runtime/keys/key";
import { DEFAULT_KEYBOARD } from "../../runtime/keys/keyboard-settings";
import { Scheduler } from "../../runtime/scheduler/scheduler";
import { MidiInput } from "../../runtime/midi/midi-input";
import { MidiSystem } from "../../runtime/midi/midi-system";
import { LiveSound } from "../../runtime/sound/live-sound";
import { NoteStream } from "../../runtime/notes/note-stream";
import { Songs } from "../../runtime/song/songs";
import { SoundSystem } from "../../runtime/sound/sound-system";
import { toneOwnerOf } from "../../runtime/sound/tone/owned-tone";
import { Banks } from "../../runtime/soundfont/banks";
import type { Size } from "../../runtime/stage/drawing/geometry";
import type { InputSources } from "../../runtime/stage/inputs/input-tracker";
import { Stage } from "../../runtime/stage/stage";
import type { Views } from "../../runtime/views/views";
import { Problems } from "../console/problems";
import { SketchConsole } from "../console/sketch-console";
import { Guard } from "../guard/guard";
import { Downloads } from "../libraries/downloads";
import { Libraries } from "../libraries/libraries";
import { readSongInWorker } from "../libraries/song-reader";
import { Scripts } from "../source/scripts";
import { WebMidiRequests } from "../midi/web-midi";
import { OwnedElements } from "../ownership/elements";
import { KeptResources } from "../ownership/kept";
import { PlayingMedia } from "../ownership/media";
import type { OwnerHost, SketchOwner } from "../ownership/owner";
import { MIDI_AT_ONCE } from "../protocol/limits";
import type { Report } from "../protocol/reports";
import { Steps } from "../steps/steps";
import { SketchImages } from "../swap/sketch-images";
import { type RunHost, SketchRun } from "../swap/sketch-run";
import { Swapper } from "../swap/swapper";
import { createViews } from "./create-views";
import { GraphicsWaits } from "./graphics-waits";
import { CameraFeed, MicrophoneFeed } from "../inputs/feeds";
import { Inputs } from "../inputs/inputs";
import type { LoadReaders } from "../assets/requests";

/** With no animation frame for this long, as in a hidden tab, ticks draw instead, so that objects end on time. */
const FRAMELESS_MS = 250;

/** How time passes for an engine. */
export interface Pace {
  /** Real time, which the guard's limits are measured in. */
  nowMs(): number;
  /** The time of the stage. The music follows it too while there is no sound. */
  stageMs(): number;
  /** The sounds that a set-up starts are delayed by this much. */
  readonly setUpLeadSeconds: number;
}

/**
 * The parts of a sandbox, joined up. Making one starts nothing and changes no global: `tick` and `frame` step it,
 * and `patchGlobals` leads a frame's timers, listeners and console to it.
 */
export class Engine {
  readonly nowMs: () => number;
  readonly guard: Guard<SketchOwner>;
  readonly console: SketchConsole;
  readonly steps: Steps;
  readonly downloads: Downloads;
  readonly sound: SoundSystem;
  readonly clock: Clock;
  readonly stage: Stage;
  readonly scheduler: Scheduler;
  readonly midi: MidiSystem;
  readonly webMidi: WebMidiRequests;
  readonly inputs: Inputs;
  readonly liveSound: LiveSound;
  readonly songs: Songs;
  readonly banks: Banks;
  readonly views: Views;
  readonly elements: OwnedElements;
  readonly graphicsWaits = new GraphicsWaits({
    nowMs: () => this.nowMs(),
    tell: (isWaiting) => this.send({ kind: "graphics", isWaiting }),
    waited: (ms) => this.guard.excuse(ms),
  });
  readonly media = new PlayingMedia();
  readonly swapper: Swapper;
  /** The IDE's settings for the computer keyboard. */
  keyboardSettings = DEFAULT_KEYBOARD;
  /** The page's shortcuts, which the browser must not act on while the stage has the focus. */
  reservedKeys: string[] = [];
  /** False if nobody sees the picture, so that costly drawing can be skipped. */
  isSeen = true;
  recorder: Recorder | undefined;
  beforeSketchCall: (() => void) | undefined;
  readonly problems: Problems;
  readonly #notes: NoteStream;
  /** It counts from the first tick after a frame. Otherwise, each tick that had waited for a slow frame would draw another. */
  #framelessSinceMs: number | undefined;

  /** `busy` is called now and then while sketch code holds the thread within the guard's limits. */
  constructor(
    readonly scope: Window & typeof globalThis,
    context: AudioContext,
    pace: Pace,
    private readonly busy: () => void,
    private readonly send: (report: Report) => void,
  ) {
    const scripts = new Scripts();
    const problems = (this.problems = new Problems(scripts));
    const canvas = scope.document.createElement("canvas");
    this.nowMs = pace.nowMs;
    this.console = new SketchConsole(problems);
    this.steps = new Steps(problems);
    this.downloads = new Downloads((name) => send({ kind: "download", name }));
    this.elements = new OwnedElements(canvas);
    this.guard = new Guard<SketchOwner>({
      nowMs: pace.nowMs,
      // Once the page hears nothing more, its watchdog replaces the sandbox.
      feed: (overdue) => (overdue ? this.feedInBetween() : this.keepPlaying()),
      calling: () => {
        this.graphicsWaits.sketchCalled();
        this.beforeSketchCall?.();
      },
      ownerChanged: (owner) => {
        this.elements.ownerChanged(owner);
        this.sound.makeCurrent(owner.sound);
      },
    });

    this.sound = new SoundSystem(context, {
      // A player that starts itself when its file has loaded is called by no sketch.
      leadSeconds: (owner) =>
        (this.executingOwner() ?? (owner as SketchOwner)).settingUp ? pace.setUpLeadSeconds : 0,
      upcoming: () => ({
        bars: this.scheduler.cursorBars,
        audioSeconds:
          this.clock.audioSecondsAt(this.scheduler.cursorSeconds) ?? context.currentTime + LOOK_AHEAD_SECONDS,
      }),
      hasLoops: () => this.channelNames.length > 0,
      isKept: (owner) => !(owner instanceof SketchRun),
    });
    this.clock = new Clock(context, pace.stageMs, this.sound.master.latencySeconds);
    this.banks = new Banks(this.sound, {
      synthesizer: () => this.downloads.evaluate("soundfont-player"),
      processor: () => this.downloads.get("soundfont-processor"),
      generalMidi: () => this.downloads.get("general-midi"),
    });
    this.liveSound = new LiveSound(this.sound);
    this.#notes = this.#createNoteStream();
    this.scheduler = new Scheduler(this.clock, this.#notes, (run, ...step) =>
      this.steps.heard(run as SketchRun, ...step),
    );
    this.stage = this.#createStage(canvas);
    this.midi = this.#createMidi();
    this.webMidi = new WebMidiRequests(this.midi, () => send({ kind: "sysex" }));
    this.inputs = new Inputs(
      (device) =>
        device === "camera"
          ? new CameraFeed(scope.document)
          : new MicrophoneFeed(context, () => this.downloads.get("microphone-receiver")),
      send,
    );
    this.songs = new Songs(
      {
        clock: this.clock,
        notes: this.#notes,
        heard: (bytes, track) => this.midi.input.announce(bytes, "song", track),
      },
      this.sound.mixer,
      (file) => readSongInWorker(this.downloads, file),
    );
    const { clock, scheduler, midi, stage } = this;
    this.views = createViews({ clock, scheduler, midi, stage, window: scope, feed: this.feedInBetween });
    this.swapper = this.#createSwapper(scripts, problems);
  }

  /** The owner whose code is executing, if any sketch's is. */
  readonly executingOwner = (): SketchOwner | undefined => this.guard.current?.owner;

  readonly loadReaders: LoadReaders = () => this.downloads.evaluate("file-readers");

  inCharge(): SketchRun | undefined {
    return this.swapper.current;
  }

  /** The names of the mixer's channels: the loops and the songs that play. */
  get channelNames(): string[] {
    return [...(this.scheduler.score?.loopNames ?? []), ...this.songs.players.map(({ name }) => name)];
  }

  key(key: Key): void {
    this.views.key(key);
    this.stage.key(key);
  }

  /** Schedules the music up to the look-ahead. */
  feed(): void {
    const tickSound = (): void => this.sound.tick(this.scheduler.audioPosition);
    this.sound.followState();
    this.sound.mixer.update(this.channelNames);
    if (this.clock.playing) this.scheduler.advance(tickSound);
    else tickSound();
    if (this.clock.playing) this.songs.advance(this.scheduler.cursorSeconds);
    this.midi.tick();
  }

  /** Schedules the music in the middle of other work, which may be a sketch's. */
  readonly feedInBetween = (): void => this.guard.outside(() => this.feed());

  /** Does the same, and also tells the page that the sandbox is alive. */
  readonly keepPlaying = (): void =>
    this.guard.outside(() => {
      this.feed();
      this.busy();
    });

  /** Moves the music on. A worker's timer calls it, which a hidden tab does not slow. */
  tick(): void {
    this.guard.startTurn();
    this.graphicsWaits.tick();
    this.feed();
    this.#framelessSinceMs ??= this.nowMs();
    if (this.nowMs() - this.#framelessSinceMs > FRAMELESS_MS) this.frame();
    else this.#deliver();
  }

  /** Moves the picture on. */
  frame({ draws = true } = {}): void {
    this.guard.startTurn();
    this.#framelessSinceMs = undefined;
    this.#deliver();
    this.stage.frame({ draws });
    this.recorder?.frame();
  }

  /** Starts a video, whose pieces are sent to the page. Returns the size of its picture. */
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
    this.media.pause();
    this.inputs.suspend();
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
    this.console.forgetShown();
  }

  /** Passes on what is being heard by now: a swap on the bar, notes, and the steps for the editor to light up. */
  #deliver(): void {
    this.swapper.poll();
    if (this.clock.playing) this.#notes.deliver(this.clock.heardSeconds());
    const steps = this.steps.take();
    if (steps.length > 0) this.send({ kind: "steps", steps });
  }

  #createNoteStream(): NoteStream {
    return new NoteStream(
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
  }

  #createStage(canvas: HTMLCanvasElement): Stage {
    const { scheduler } = this;
    const sources: InputSources = {
      heardBars: () => scheduler.heardBars,
      tempoAt: (bars) => scheduler.tempoMap.tempoAt(bars),
      sound: this.sound.listened,
      window: this.scope,
    };
    const images = new SketchImages(this.executingOwner, () => this.swapper.newestSketch);
    return new Stage(canvas, this.clock.timeMs, sources, images);
  }

  #createMidi(): MidiSystem {
    const { clock, scheduler, sound } = this;
    const input = new MidiInput(this.#notes, this.stage, clock.timeMs);
    const host = { clock, scheduler, sound, pauseMusic: () => this.pauseMusic(), feed: () => this.feed() };
    return new MidiSystem(input, host, this.nowMs, (messages) => {
      while (messages.length > 0) this.send({ kind: "midi", messages: messages.splice(0, MIDI_AT_ONCE) });
    });
  }

  #createSwapper(scripts: Scripts, problems: Problems): Swapper {
    const {
      banks,
      clock,
      console,
      downloads,
      guard,
      keepPlaying,
      midi,
      scheduler,
      songs,
      sound,
      stage,
      views,
    } = this;
    const endsWith = (owner: SketchOwner, resource: object): boolean => this.#endsWith(owner, resource);
    const libraries = new Libraries({
      downloads,
      guard,
      document: this.scope.document,
      images: stage.images,
      isSeen: () => this.isSeen,
      waitForGraphics: (work) => this.graphicsWaits.during(work),
      warn: (message) => console.warn(message),
      endsWith,
    });
    const ownerHost: OwnerHost = { guard, console, sound, inCharge: () => this.inCharge() };
    const kept = new KeptResources(ownerHost);
    const runHost: RunHost = {
      ...ownerHost,
      shared: { views, banks, songs, midi, scheduler },
      stage,
      scripts,
      problems,
      kept,
      keepPlaying,
      loadReaders: this.loadReaders,
      windowSize: () => `${this.scope.innerWidth} ${this.scope.innerHeight} ${this.scope.devicePixelRatio}`,
      keyboardSettings: () => this.keyboardSettings,
      librariesFor: (run) => libraries.for(run),
    };
    return new Swapper({
      createRun: (program, sketch, lastDraws) => new SketchRun(program, runHost, sketch, lastDraws),
      banks,
      clock,
      console,
      downloads,
      guard,
      kept,
      notes: this.#notes,
      problems,
      scheduler,
      songs,
      sound,
      stage,
      nowMs: this.nowMs,
      feed: () => this.feed(),
      keepPlaying,
      endsWith,
      anotherSketchSounds: () => this.#anotherSketchSounds(),
    });
  }

  /** Whether the resource is an element or a Tone object that goes when this owner ends. */
  #endsWith(owner: SketchOwner, resource: object): boolean {
    if (resource instanceof Node) return this.elements.ownerOf(resource) === owner;
    const { toneIfAny } = owner.sound;
    return toneIfAny !== undefined && toneOwnerOf(resource) === toneIfAny;
  }

  /** The previous sketch's mutes and solos do not apply to the next one's loops. */
  #anotherSketchSounds(): void {
    this.sound.mixer.setMix([], []);
    this.sound.mixer.update(this.channelNames);
    this.send({ kind: "handed over" });
  }
}
