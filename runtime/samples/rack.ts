import { checkOptions } from "../errors/options";
import { withOrigin } from "../errors/origin";
import { received } from "../errors/received";
import type { PlayableInstrument } from "../sound/instrument";
import { createSamplePlayer } from "../sound/instruments/sample-player";
import { PlayerNode } from "../sound/player-node";
import { currentSoundOwner } from "../sound/sound-owner";
import { gainOfVolume } from "../sound/volume";
import { decodeAsset } from "../sound/files/decode";
import { checkRange } from "../errors/range";

/**
 * The options of `rack`.
 *
 * @example
 * ```ts
 * import { loop, rack, type RackOptions } from "attacca";
 *
 * const soft: RackOptions = { volume: -12 };
 * loop("beat", "bd*4", { instrument: rack({ bd: "kick.wav" }, soft) });
 * ```
 */
export interface RackOptions {
  /** The volume in decibels, up to 24. The default is 0. */
  volume?: number;
  /** How long a hit takes to fade in, from 0 to 30 seconds. The default is 0. */
  attack?: number;
  /** Whether a hit ends when its step or its note does. By default it plays to the end of its file. */
  endsWithStep?: boolean;
}

/**
 * Makes an instrument that plays your own sound files, each under a name. With an array of files, the name has
 * variants: `"bd:0"`, `"bd:1"` and so on. The files are loaded before the run takes over.
 *
 * @param samples - For each name, the name of its file, an array of them, or a folder such as `"kicks/"`.
 * @example
 * ```ts
 * import { loop, rack, showScope } from "attacca";
 *
 * // Drop your own sound on the page, and write its name here.
 * const kit = rack({ boom: "kick.wav" });
 * loop("beat", "boom(3,8)", { instrument: kit });
 * showScope();
 * ```
 */
export function rack(
  samples: Record<string, string | readonly string[]>,
  options: RackOptions = {},
): PlayableInstrument {
  if (typeof samples !== "object" || samples === null || Array.isArray(samples)) {
    throw new TypeError(
      `rack takes assets by name, as in rack({ bd: "kick.wav" }), not ${received(samples)}.`,
    );
  }
  checkOptions("rack", options, ["volume", "attack", "endsWithStep"]);
  const { attack = 0, endsWithStep = false } = options;
  checkRange("A rack's attack", attack, 0, 30);
  if (typeof endsWithStep !== "boolean")
    throw new TypeError(`A rack's endsWithStep is true or false, not ${received(endsWithStep)}.`);
  const gain = gainOfVolume(options.volume);
  const owner = currentSoundOwner();
  const { assets } = owner.run;
  const { context } = owner.sound.system;
  const origin = new Error();
  const files = Object.entries(samples).map(([name, given]) => {
    const variants = [given].flat().flatMap((asset) => {
      const inFolder = typeof asset === "string" && !assets.find(asset) ? assets.soundsIn(asset) : [];
      return inFolder.length > 0 ? inFolder : [{ name: asset, blob: assets.get(asset) }];
    });
    if (variants.length === 0)
      throw new Error(`The sample ${received(name)} has no file. Give it one, as in ["kick.wav"].`);
    return [name, variants] as const;
  });

  const buffers = new Map<string, AudioBuffer[]>();
  const loading = files.map(async ([name, variants]) => {
    buffers.set(name, await Promise.all(variants.map((each) => decodeAsset(context, each.blob, each.name))));
  });
  owner.run.waitFor(Promise.all(loading).catch((error) => Promise.reject(withOrigin(error, origin))));
  return new PlayerNode(
    createSamplePlayer(context, buffers, gain, { attackSeconds: attack, endsWithNote: endsWithStep }),
    owner,
  );
}
