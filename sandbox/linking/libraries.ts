import * as easing from "easing-utils";
import * as tonal from "tonal";
import * as attacca from "../../runtime";
import type { OwnedSound } from "../../runtime/sound/owned-sound";
import { toneLibrary } from "../../runtime/sound/tone/library";
import type { Namespace } from "../protocol/program";

/** What a run may import, besides its own files. */
export function librariesFor(sound: OwnedSound): Record<string, () => Namespace> {
  let tone: Namespace | undefined;
  return {
    attacca: () => attacca,
    liminalis: () => attacca,
    tone: () => (tone ??= toneLibrary(sound.tone)),
    "easing-utils": () => easing,
    tonal: () => tonal,
  };
}
