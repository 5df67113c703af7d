import { createLookup } from "../run/lookup";
import type { Owner, Run } from "../run/run";
import type { OwnedSound } from "./owned-sound";

/** An owner, with its sound. */
export interface SoundOwner extends Owner {
  readonly sound: OwnedSound;
  readonly run: Run & SoundOwner;
}

export const currentSoundOwner = createLookup<SoundOwner>();
