import type { Stretch } from "../../../document/sketch/edits";

/** A knob: a controller on a channel. */
export interface Knob {
  controller: number;
  channel: number;
}

/** A call of `slider` whose arguments are plain numbers. */
export interface SliderCall {
  /** Where the word `slider` is. It identifies the call, since it stays while the number changes. */
  word: Stretch;
  number: Stretch;
  /** The comment that names its knob, or the empty place for one. */
  comment: Stretch;
  value: number;
  min: number;
  max: number;
  step: number;
  knob?: Knob;
}

const NUMBER = String.raw`\s*(-?(?:\d[\d_]*\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*`;
const CALL = String.raw`(?<![\w$])slider\(${NUMBER},${NUMBER},${NUMBER}(?:,${NUMBER})?(?:,\s*)?\)`;
const KNOB = String.raw`( ?/\* CC (\d+) channel (\d+) \*/)?`;
/** Comments and strings are matched too, so that a call inside one is passed over. A template may hold calls. */
const TOKENS = new RegExp(
  String.raw`//.*|/\*[^]*?\*/|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|${CALL}${KNOB}`,
  "gd",
);

export const commentFor = ({ controller, channel }: Knob): string =>
  ` /* CC ${controller} channel ${channel} */`;

export function sliderCallsIn(text: string): SliderCall[] {
  if (!text.includes("slider(")) return [];
  return [...text.matchAll(TOKENS)].flatMap((found) => {
    const [value, min, max, given] = found
      .slice(1, 5)
      .map((each) => Number(each?.replaceAll("_", ""))) as number[];
    if (!(min! < max!)) return [];
    const [from, to] = found.indices![1]!;
    const end = found.index + found[0].length;
    return {
      word: { from: found.index, to: found.index + "slider".length },
      number: { from, to },
      comment: { from: end - (found[5]?.length ?? 0), to: end },
      value: value!,
      min: min!,
      max: max!,
      // Between a hundred and a thousand round steps.
      step: given! > 0 ? given! : Number(`1e${Math.floor(Math.log10(max! - min!)) - 2}`),
      knob: found[5] ? { controller: Number(found[6]), channel: Number(found[7]) } : undefined,
    };
  });
}

/** The nearest number that the slider can stand on, as it is written into the code. */
export function numberFor({ min, max, step }: SliderCall, wanted: number): string {
  const last = Math.floor((max - min) / step + 1e-9);
  const steps = Math.min(last, Math.max(0, Math.round((wanted - min) / step)));
  // Sums of decimals are not exact.
  const digits = Math.min(100, Math.max(0, 6 - Math.floor(Math.log10(step))));
  return String(Number((min + steps * step).toFixed(digits)));
}
