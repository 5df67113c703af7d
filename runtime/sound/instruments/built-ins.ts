import { didYouMean } from "../../errors/nearest";
import { received } from "../../errors/received";
import { checkOptions } from "../../errors/options";
import { createKit } from "./kit/kit";
import type { Player } from "./player";
import { type Preset, PRESETS } from "./presets";
import { createSynth } from "./synth";

/**
 * The instruments that need no download: a drum machine, a bright `"synth"`, a round `"bass"`, a slow, wide
 * `"pad"`, a plucked string and electric-piano `"keys"`.
 *
 * @example
 * ```ts
 * import { arrange, loop, showStepGrid, type InstrumentName } from "attacca";
 *
 * const names: InstrumentName[] = ["pluck", "keys", "synth", "pad", "bass"];
 * // Each takes one bar of the five.
 * names.forEach((instrument, bar) => {
 *   const turn = arrange([1, "c3 eb3 g3 c4"], [4, "~"]).late(bar);
 *   loop(instrument, turn, { instrument });
 * });
 * showStepGrid({ bars: 5, steps: 4 });
 * ```
 */
export type InstrumentName = "drums" | "synth" | "bass" | "pad" | "pluck" | "keys";

/**
 * Changes to a built-in instrument's sound. `"drums"` takes only `gain`.
 *
 * @example
 * ```ts
 * import { instrument, loop } from "attacca";
 *
 * const soft = instrument("synth", { attack: 0.05, release: 1.5, brightness: 0.3 });
 * loop("tune", "c4 eb4 g4 bb4", { instrument: soft });
 * ```
 */
export interface InstrumentOptions {
  /** Multiplies the level, from 0 to 4. The default is 1. */
  gain?: number;
  /** How long a note takes to reach its full level, from 0 to 30 seconds. Each instrument has its own default. */
  attack?: number;
  /** How long a note takes to die away after it ends, from 0 to 30 seconds. Each instrument has its own default. */
  release?: number;
  /** How bright it sounds, from 0 (muffled) to 1 (sharp). The default is 0.5. */
  brightness?: number;
  /** How many notes can sound at once, from 1 to 64. With 1, each note ends the one before. */
  voices?: number;
}

export const INSTRUMENT_NAMES = ["drums", ...Object.keys(PRESETS)] as readonly InstrumentName[];

const RANGES: Record<keyof InstrumentOptions, { least: number; most: number; kind: string }> = {
  gain: { least: 0, most: 4, kind: "a number" },
  attack: { least: 0, most: 30, kind: "a number of seconds" },
  release: { least: 0, most: 30, kind: "a number of seconds" },
  brightness: { least: 0, most: 1, kind: "a number" },
  voices: { least: 1, most: 64, kind: "a whole number" },
};
/** Anything shorter clicks. */
const SHORTEST_ATTACK_SECONDS = 0.001;
const SHORTEST_RELEASE_SECONDS = 0.015;
const BRIGHTNESS_OCTAVES = 4;

export function createBuiltIn(
  context: BaseAudioContext,
  name: InstrumentName,
  options: InstrumentOptions = {},
): Player {
  checkName(name);
  checkOptions(`"${name}"`, options, name === "drums" ? ["gain"] : Object.keys(RANGES));
  checkRanges(name, options);
  const { gain = 1 } = options;
  return name === "drums"
    ? createKit(context, gain)
    : createSynth(context, adjust(PRESETS[name], options), gain);
}

function adjust(preset: Preset, { attack, release, brightness = 0.5, voices }: InstrumentOptions): Preset {
  const { filter } = preset;
  const scale = 2 ** ((brightness - 0.5) * BRIGHTNESS_OCTAVES);
  return {
    ...preset,
    voices: voices ?? preset.voices,
    attackSeconds: Math.max(attack ?? preset.attackSeconds, SHORTEST_ATTACK_SECONDS),
    releaseSeconds: Math.max(release ?? preset.releaseSeconds, SHORTEST_RELEASE_SECONDS),
    filter: { ...filter, fromHertz: filter.fromHertz * scale, toHertz: filter.toHertz * scale },
  };
}

function checkName(name: unknown): void {
  const names: readonly string[] = INSTRUMENT_NAMES;
  if (typeof name === "string" && names.includes(name)) return;
  const hint = typeof name === "string" ? didYouMean(name, names) : "";
  throw new Error(
    `There is no instrument named ${received(name)}.${hint} The built-ins are: ${names.join(", ")}.`,
  );
}

function checkRanges(name: InstrumentName, options: InstrumentOptions): void {
  for (const [option, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const { least, most, kind } = RANGES[option as keyof InstrumentOptions];
    const inRange = typeof value === "number" && value >= least && value <= most;
    if (!inRange || (option === "voices" && !Number.isInteger(value))) {
      throw new Error(
        `The ${option} of "${name}" must be ${kind} from ${least} to ${most}, not ${received(value)}.`,
      );
    }
  }
}
