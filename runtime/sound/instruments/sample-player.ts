import { didYouMean } from "../../errors/nearest";
import { received } from "../../errors/received";
import { createOneShotPlayer, type HitShape } from "./one-shot-player";
import type { Player } from "./player";
import { splitVariant } from "./variant";

const NAMES_LISTED = 12;

/** Plays samples by name; `:n` wraps round a name's variants. The map is read at each hit, so it may change. */
export function createSamplePlayer(
  context: BaseAudioContext,
  samples: ReadonlyMap<string, AudioBuffer[]>,
  gain = 1,
  shape?: HitShape,
): Player {
  return createOneShotPlayer(
    context,
    gain,
    (note) => {
      const { name, variant } = splitVariant(note);
      const variants = samples.get(name);
      const buffer = variants?.[variant % variants.length];
      if (buffer) return { buffer };
      const names = [...samples.keys()];
      const list = names.slice(0, NAMES_LISTED).join(", ") + (names.length > NAMES_LISTED ? ", …" : "");
      throw new Error(
        `There is no sample named ${received(name)}.${didYouMean(name, names)} The rack has: ${list || "nothing"}.`,
      );
    },
    shape,
  );
}
