import type * as Api from "../../../../runtime";
import type { AnyFunction } from "../outline";
import { allKeysOf } from "./word-lists";

const DRAWING = allKeysOf<Api.RenderContext>()(
  "background circle rect line ellipse arc polygon path text image trails linearGradient radialGradient",
  "conicGradient withStyles translate rotate scale animate beforeTime afterTime duringTimeInterval width",
  "height center time deltaTime bar beat activeNotes pointer audio context centerOf",
);
const OF_OBJECT = allKeysOf<Omit<Api.AnimatableContext, keyof Api.RenderContext>>()(
  "props status attackValue releaseFactor timeAttacked timeReleased timeFirstRender",
);
const NOTE = allKeysOf<Api.NoteEvent>()(
  "note noteNumber frequency attack channel time source track duration value code event visualisation",
);
const KEY = allKeysOf<Api.KeyEvent>()("key code ctrlKey metaKey shiftKey altKey time visualisation");

/** For each API function that takes a callback, the names in that callback's argument. */
export const GIVEN = {
  onRender: DRAWING,
  setup: allKeysOf<Api.SetupContext>()(
    "state visualisation width height center atStart atTime onRender onNoteDown onNoteUp onBeat onControl",
    "onPitchBend onKeyDown onKeyUp",
  ),
  withRenderer: [...DRAWING, ...OF_OBJECT],
  onNoteDown: NOTE,
  onNoteUp: NOTE,
  onBeat: allKeysOf<Api.BeatEvent>()("beat bar beatInBar time visualisation"),
  onControl: allKeysOf<Api.ControlEvent>()("controller value channel time source track visualisation"),
  onPitchBend: allKeysOf<Api.PitchBendEvent>()("value channel time source track visualisation"),
  onKeyDown: KEY,
  onKeyUp: KEY,
  atStart: ["visualisation"],
};

export type Taker = keyof typeof GIVEN;

export const isTaker = (name: string): name is Taker => Object.hasOwn(GIVEN, name);

/** The start of a callback that takes these names. */
export const headOf = (taker: Taker, { async, expression }: AnyFunction, names: string[]): string =>
  `${taker}(${async ? "async " : ""}({ ${names.join(", ")} }) => ${expression ? "…" : "{"}`;

/** Says which callback is given that name, if any is. */
export function whereGiven(name: string): string | undefined {
  const taker = (Object.keys(GIVEN) as Taker[]).find((each) => GIVEN[each].includes(name));
  if (!taker) return undefined;
  const call = `${taker}(({ ${name} }) => { … })`;
  const code =
    taker === "withRenderer"
      ? `animatable().${call}`
      : taker === "setup"
        ? `createVisualisation.${call}.render()`
        : call;
  return `${taker} gives it to its function. Write ${code}`;
}
