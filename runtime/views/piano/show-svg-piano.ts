import { received } from "../../errors/received";
import { badArgument, checkObject } from "../../stage/arguments";
import type { Size } from "../../stage/drawing/geometry";
import type { NoteEvent } from "../../stage/setup-context";
import { AREA_CHECKS, type Box, type ViewArea } from "../area";
import { type ColorEnvelope, ENVELOPE_CHECKS, envelopeOf } from "../notes/envelope";
import { lightsOf } from "../notes/lights";
import { type NoteRange, RANGE_CHECKS, RangeFinder } from "../notes/range";
import { LIVE_COLOUR, type NoteViewOptions, passes, select, SELECTION_CHECKS } from "../notes/selection";
import { A_NOTE, aboveZero, anyText, callback, type Check, type Checks, colour } from "../option-checks";
import { keyNumberOf, listOf, midiNote, nested, onOrOff } from "../option-checks";
import { overlay } from "../overlay";
import { declareView, type Draw, type View } from "../view";
import { currentViewRun, type ViewRun } from "../view-run";
import type { KeySizes } from "./geometry";
import { KEY_SIZE_CHECKS, placePiano } from "./placement";
import { type KeyLook, type PianoClasses, SvgKeys } from "./svg-keys";

/**
 * The options of `showSvgPiano`.
 * @example
 * ```ts
 * import { showSvgPiano, type SvgPianoOptions } from "attacca";
 *
 * const cMinor: SvgPianoOptions = {
 *   lowestNote: "C4",
 *   highestNote: "B4",
 *   keyColors: { C4: "tomato", Eb4: "gold", G4: "gold" },
 *   labels: { C4: "1", Eb4: "♭3", G4: "5" },
 * };
 * showSvgPiano(cMinor);
 * ```
 */
export interface SvgPianoOptions extends ViewArea, NoteViewOptions, NoteRange, KeySizes {
  /**
   * Chooses the keys one by one, instead of by a range. It is an array indexed by MIDI number: 0 or nothing leaves a
   * key out, 1 draws it, and 2 draws it active. Changes to the array show in the next frame.
   */
  keys?: ArrayLike<number | undefined>;
  /** Multiplies the width. The default is 1. */
  scaleX?: number;
  /** Multiplies the height. The default is 1. */
  scaleY?: number;
  /** The colours of keys at rest, by note: `{ C4: "tomato", 64: "gold" }`. */
  keyColors?: Record<string | number, string>;
  /** Text on keys, by note: `{ C4: "do" }`. */
  labels?: Record<string | number, string>;
  /** CSS classes for its parts. */
  classes?: PianoClasses;
  /** How a key's colour comes and goes. */
  envelope?: ColorEnvelope;
  /** Whether the mouse and fingers play it. The default is `true`. Its notes have the source `"piano"`. */
  playable?: boolean;
  /** Computer keys that play it, by character or by code: `{ q: "C3", Digit2: "C#3" }`. They lose their usual notes. */
  computerKeys?: Record<string, string | number>;
  /**
   * Called for each note that is played by hand: on a piano on the screen, on the computer's keys or over MIDI. That
   * includes notes outside its range.
   */
  onNoteDown?: (note: NoteEvent) => void;
  /** Called when such a note ends. */
  onNoteUp?: (note: NoteEvent) => void;
}

/**
 * A piano made of SVG elements.
 * @example
 * ```ts
 * import { showSvgPiano, type SvgPianoView } from "attacca";
 *
 * const piano: SvgPianoView = showSvgPiano();
 * piano.element.addEventListener("click", ({ target }) => console.log((target as SVGElement).dataset.noteid));
 * ```
 */
export interface SvgPianoView extends View<SvgPianoOptions> {
  /**
   * The `<svg>`. Each key is a `<rect>` with its MIDI number in `data-noteid`. It may be moved into another element.
   *
   * @example
   * ```ts
   * import { loop, showSvgPiano } from "attacca";
   *
   * loop("tune", "c4 e4 g4 c5", { instrument: "keys" });
   * const piano = showSvgPiano({ y: "40%" });
   * piano.element.style.filter = "drop-shadow(0 0 20px hotpink)";
   * ```
   */
  readonly element: SVGSVGElement;
}

const COMPUTER_KEY_VELOCITY = 0.8;

const keyStates: Check = (value, option, what) => {
  const example = `${option}: [1, 1, 2, 0, 1]`;
  const { length } = Object(value) as ArrayLike<unknown>;
  if (typeof value !== "object" || !Number.isInteger(length)) {
    throw badArgument(`${what}'s ${option}`, "an array", value, example);
  }
  if (length > 128) throw new RangeError(`${what}'s ${option} has ${length} entries, but MIDI has 128 keys.`);
  Array.from(value as ArrayLike<unknown>).forEach((state, index) => {
    if (state === undefined || state === 0 || state === 1 || state === 2) return;
    throw badArgument(
      `${what}'s ${option}[${index}]`,
      "0 (left out), 1 (drawn) or 2 (active)",
      state,
      example,
    );
  });
};

function entries(checkValue: Check, example: string, byNote: boolean): Check {
  return (value, option, what) => {
    checkObject(value, `${what}'s ${option}`, `${option}: ${example}`);
    for (const [name, each] of Object.entries(value)) {
      if (byNote && keyNumberOf(name) === undefined) {
        throw new RangeError(`${what}'s ${option} has ${received(name)}, which is not ${A_NOTE}.`);
      }
      checkValue(each, name, `${what}'s ${option}`);
    }
  };
}

const className = anyText("key");
const CHECKS: Checks<SvgPianoOptions> = {
  ...AREA_CHECKS,
  ...SELECTION_CHECKS,
  ...RANGE_CHECKS,
  ...KEY_SIZE_CHECKS,
  keys: keyStates,
  scaleX: aboveZero(0.5),
  scaleY: aboveZero(0.5),
  keyColors: entries(colour, '{ C4: "tomato" }', true),
  labels: entries(anyText("do"), '{ C4: "do" }', true),
  classes: nested<PianoClasses>({
    root: className,
    whiteKeys: className,
    blackKeys: className,
    whiteKey: className,
    blackKey: className,
    active: className,
    label: className,
  }),
  envelope: nested(ENVELOPE_CHECKS),
  playable: onOrOff,
  computerKeys: entries(midiNote, '{ q: "C3" }', false),
  onNoteDown: callback,
  onNoteUp: callback,
};

const byNumber = (byNote: Record<string, string> = {}): Map<number | undefined, string> =>
  new Map(Object.entries(byNote).map(([note, value]) => [keyNumberOf(note), value]));

/** A piano plays on the first channel that it is limited to. */
const outputChannelOf = ({ channel = 1 }: SvgPianoOptions): number => listOf(channel)[0] ?? 1;

/**
 * Lays a piano of SVG elements over the stage. It lights up with the notes, and the mouse and fingers play it.
 * @example
 * ```ts
 * import { instrument, showSvgPiano } from "attacca";
 *
 * // Click or touch the keys.
 * const keys = instrument("keys");
 * showSvgPiano({
 *   labels: { C4: "C" },
 *   onNoteDown: ({ note }) => keys.triggerAttack(note),
 *   onNoteUp: ({ note }) => keys.triggerRelease(note),
 * });
 * ```
 */
export function showSvgPiano(options: SvgPianoOptions = {}): SvgPianoView {
  const run = currentViewRun();
  const svg = new SvgKeys(document);
  const { element } = svg;
  const place = overlay(element);
  const range = new RangeFinder("showSvgPiano", run);
  let current: SvgPianoOptions = {};

  const prepare = (options: SvgPianoOptions): Draw => {
    const { keys } = options;
    const selection = select("showSvgPiano", run, options);
    const inRange = range.follow(options, selection);
    const noteNumbers = (): number[] =>
      keys ? [...Array(128).keys()].filter((number) => keys[number]) : inRange();
    const envelope = envelopeOf(options.envelope);
    const keyColours = byNumber(options.keyColors);
    const labels = byNumber(options.labels);
    const marked = { level: 1, colour: typeof options.color === "string" ? options.color : LIVE_COLOUR };

    current = options;
    if (options.playable === false) run.views.touches.channels.delete(element);
    else run.views.touches.channels.set(element, outputChannelOf(options));

    const render = (stage: Size): Box => {
      const { box, keybed } = placePiano(noteNumbers(), options, stage);
      const lights = lightsOf(run.views, selection, envelope);
      const lookOf = (number: number): KeyLook => ({
        isActive: keys?.[number] === 2 || !!lights.get(number)?.isDown,
        light: keys?.[number] === 2 ? marked : lights.get(number),
        restingColour: keyColours.get(number),
        label: labels.get(number),
      });
      svg.render(keybed, lookOf, options.classes);
      return box;
    };
    // The sketch may look for the keys' elements at once.
    render(run.scene.size);
    return (frame) => place(render(frame), frame);
  };

  const view = declareView("showSvgPiano", options, CHECKS, prepare, element);
  listen(run, () => (element.isConnected ? current : {}));
  return { ...view, element };
}

function listen(run: ViewRun, options: () => SvgPianoOptions): void {
  for (const name of ["onNoteDown", "onNoteUp"] as const) {
    run.scene.on(name, (note) => {
      const handler = options()[name];
      const isLive = note.source !== "pattern" && note.source !== "song";
      if (handler && isLive && passes(options(), note)) run.call(handler, note);
    });
  }
  run.views.keys.listen(run, ({ type, code, key, ctrlKey, metaKey, altKey }) => {
    const { computerKeys = {} } = options();
    const noteNumber = keyNumberOf(
      computerKeys[code] ?? computerKeys[key] ?? computerKeys[key.toLowerCase()],
    );
    if (type === "keyup" || noteNumber === undefined || ctrlKey || metaKey || altKey) return;
    run.views.touches.press(code, { channel: outputChannelOf(options()), noteNumber }, COMPUTER_KEY_VELOCITY);
  });
}
