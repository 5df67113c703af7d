// What the sandbox tells the page. Sketch code can forge any of it, so each type is its own validator.
import * as v from "valibot";
import { MOST_KEYS, MOST_OWN_KEYS, PRIORITIES } from "../../runtime/keys/keyboard-settings";
import { DOWNLOADS } from "./downloads";
import {
  CONSOLE_ENTRIES,
  CONSOLE_ENTRY_CHARACTERS,
  LOOP_EVENTS,
  MIDI_AT_ONCE,
  MIXER_LOOPS,
  SONGS,
  STATE_FIELDS,
  STATE_PIECES,
  STEPS_AT_ONCE,
  SYSEX_BYTES,
} from "./limits";
import { INPUT_DEVICES, type InputSettings } from "./inputs";

const text = v.pipe(v.string(), v.maxLength(CONSOLE_ENTRY_CHARACTERS));
const number = v.pipe(v.number(), v.finite());
const ordinal = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const list = <Item extends v.GenericSchema>(
  item: Item,
  most: number,
): v.GenericSchema<v.InferOutput<Item>[]> =>
  v.pipe(
    v.custom((input) => Array.isArray(input) && input.length <= most),
    v.array(item),
  ) as v.GenericSchema<v.InferOutput<Item>[]>;

const place = { file: v.optional(text), line: v.optional(ordinal), column: v.optional(ordinal) };

const problem = v.object({ message: text, ...place });
/** Something wrong with a sketch, and where. Lines and columns count from 1. */
export type Problem = v.InferOutput<typeof problem>;

export const runOutcome = v.object({
  ok: v.boolean(),
  problems: list(problem, 100),
  /** The ids of the pieces of state without which a refused run would not have failed. */
  suspects: v.optional(list(text, STATE_PIECES)),
});
/** How a run went: it took over, or it was refused for these problems. */
export type RunOutcome = v.InferOutput<typeof runOutcome>;

const deviceName = v.optional(v.pipe(v.string(), v.maxLength(200)));
const pixels = v.optional(v.pipe(v.number(), v.minValue(1), v.maxValue(4096)));
const flag = v.optional(v.boolean());
const inputSettings: v.GenericSchema<InputSettings> = v.object({
  deviceId: deviceName,
  facingMode: deviceName,
  width: pixels,
  height: pixels,
  echoCancellation: flag,
  noiseSuppression: flag,
  autoGainControl: flag,
});

const logEntry = v.object({ level: v.picklist(["log", "warn", "error"]), text, count: ordinal, ...place });
/** A console line, which happened `count` times in a row. */
export type LogEntry = v.InferOutput<typeof logEntry>;

const whole = (min: number, max: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.integer(), v.minValue(min), v.maxValue(max));

export const keyboardSettings = v.object({
  rows: v.picklist([1, 2]),
  polyphony: whole(1, MOST_KEYS),
  priority: v.picklist(PRIORITIES),
  rootNote: whole(0, 127),
  octaveControls: v.boolean(),
  velocityControls: v.boolean(),
});

const ownKeys = v.pipe(v.record(text, v.union([text, whole(0, 127)])), v.maxEntries(MOST_OWN_KEYS));

const song = v.object({
  name: text,
  position: number,
  duration: number,
  speed: number,
  playing: v.boolean(),
});
/** Times are the song's seconds. */
export type SongStatus = v.InferOutput<typeof song>;

const outgoing = v.object({
  port: text,
  bytes: v.pipe(
    v.instance(Uint8Array),
    v.check(({ length }) => length > 0 && length <= SYSEX_BYTES),
  ),
  atMs: number,
});

const status = v.object({
  /** `idle` has no run in charge; `stopped` has one, whose music is paused. */
  transport: v.picklist(["idle", "playing", "stopped"]),
  /** `locked` until the browser first allows sound; `interrupted` when it took the sound away again. */
  sound: v.picklist(["locked", "on", "interrupted"]),
  bpm: number,
  beatsPerBar: number,
  /** Whether the user has set the tempo in place of the sketch's. */
  tempoOverridden: v.boolean(),
  /** The position being heard, from 0. */
  bars: number,
  musicSeconds: number,
  /** The stage's `time`. */
  timeMs: number,
  /** The output's peak since the last status, from 0 to 1. */
  level: number,
  /** Beats until a waiting run takes over on the bar, or null when none waits. */
  beatsToSwap: v.nullable(number),
  /** Whether the run in charge wants the computer keyboard as a piano. */
  computerKeyboard: v.boolean(),
  usesMidi: v.boolean(),
  keyboardOverrides: v.partial(v.object({ ...keyboardSettings.entries, keys: ownKeys })),
  songs: list(song, SONGS),
  /** The numbers of the notes that are down, or were struck since the last status. */
  litNotes: list(number, 128),
  /** The loops and songs that play, each with its peak from 0 to 1 while levels are watched. */
  loops: list(v.object({ name: text, level: number }), MIXER_LOOPS),
});
export type Status = v.InferOutput<typeof status>;

const statePiece = v.object({
  id: text,
  /** `angle`, or `state.hits` for a key of `withState`. */
  name: text,
  ...place,
  /** The live value, shortened. */
  preview: text,
  /** What the last swap did with the piece. All but `carried` say why it started afresh. `lost` leaves that to `notice`. */
  fate: v.picklist(["carried", "new", "edited", "fresh", "resource", "reset", "lost"]),
  /** The fields that took their value from the edit, such as ".size" or "[].speed". */
  fields: list(text, STATE_FIELDS),
  /** What the user is told of it without asking. app/playback/state-words.ts says what each means. */
  notice: v.optional(
    v.picklist([
      "edited",
      "nan",
      "ended",
      "flag",
      "blocked",
      "unreadable",
      "old code",
      "hides",
      "remade",
      "unmatched",
      "local",
    ]),
  ),
  /** Whether the live value is NaN. */
  isNaN: v.boolean(),
});
export type StatePiece = v.InferOutput<typeof statePiece>;
export type Fate = StatePiece["fate"];
export type Notice = NonNullable<StatePiece["notice"]>;

const key = v.object({
  type: v.picklist(["keydown", "keyup"]),
  code: text,
  key: text,
  repeat: v.boolean(),
  ctrlKey: v.boolean(),
  metaKey: v.boolean(),
  shiftKey: v.boolean(),
  altKey: v.boolean(),
  /** Whether it went to a text field that the sketch made. */
  inTextField: v.boolean(),
});
/** A key event from while the stage had the focus. */
export type StageKey = v.InferOutput<typeof key>;

const step = v.object({ runId: number, file: text, from: number, to: number, durationMs: number });
/** A stretch of a run's source, in offsets, whose note has just been heard and lasts `durationMs`. */
export type Step = v.InferOutput<typeof step>;

const declaredLoop = v.object({ name: text, likeness: v.optional(text), ...place });
/** Where a loop was written. One that its sketch gave no name has a `likeness`. */
export type DeclaredLoop = v.InferOutput<typeof declaredLoop>;

const loopEvent = v.object({
  track: text,
  time: number,
  duration: number,
  value: v.union([text, number]),
  noteNumber: number,
});
/** A note of a loop. Its times are in bars. */
export type LoopEvent = v.InferOutput<typeof loopEvent>;
/** The notes, or why they cannot be given. */
export const loopEventsAnswer = v.union([list(loopEvent, LOOP_EVENTS), text]);

const health = v.object({
  /** The mean time that drawing a frame took. */
  frameMs: number,
  framesPerSecond: number,
  /** Notes of loops and songs that were played late or left out, since the clock's start. */
  lateNotes: number,
  /** The most notes that were down at once. */
  voices: number,
});
/** How the sandbox has kept up since the last such report. */
export type Health = v.InferOutput<typeof health>;

export const report = v.variant("kind", [
  v.object({ kind: v.literal("status"), status }),
  v.object({ kind: v.literal("logs"), entries: list(logEntry, CONSOLE_ENTRIES) }),
  v.object({ kind: v.literal("state"), runId: number, pieces: list(statePiece, STATE_PIECES) }),
  /** Of the run that has just taken over. */
  v.object({ kind: v.literal("loops"), runId: number, loops: list(declaredLoop, MIXER_LOOPS) }),
  v.object({ kind: v.literal("key"), key }),
  v.object({ kind: v.literal("blur") }),
  /** While the sandbox waits for the graphics driver, it may be silent for longer. */
  v.object({ kind: v.literal("graphics"), isWaiting: v.boolean() }),
  v.object({ kind: v.literal("health"), health }),
  /** A request's `nextSketch` has the music, and will take over a look-ahead later. */
  v.object({ kind: v.literal("handed over") }),
  /** For the page's outputs. Times are the sandbox's `performance.now()`. */
  v.object({ kind: v.literal("midi"), messages: list(outgoing, MIDI_AT_ONCE) }),
  /** The sketch asks for SysEx, and waits for `answerSysex`. */
  v.object({ kind: v.literal("sysex") }),
  /** A sketch asks for the microphone or the camera, and waits for `answerInput`. */
  v.object({
    kind: v.literal("input"),
    id: number,
    device: v.picklist(INPUT_DEVICES),
    settings: inputSettings,
  }),
  v.object({ kind: v.literal("input off"), device: v.picklist(INPUT_DEVICES) }),
  v.object({ kind: v.literal("steps"), steps: list(step, STEPS_AT_ONCE) }),
  v.object({ kind: v.literal("download"), name: v.picklist(DOWNLOADS) }),
  v.object({ kind: v.literal("recorded"), piece: v.blob(), isLast: v.boolean() }),
  /** What a new sandbox needs to resume run `runId`. The page keeps `saved` and never looks inside. */
  v.object({ kind: v.literal("checkpoint"), runId: number, saved: v.unknown() }),
]);
export type Report = v.InferOutput<typeof report>;
