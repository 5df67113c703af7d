import type { DRUM_NOTES } from "../../../notes/drums";
import { clap, cymbal, hat, kick, knock, type Recipe, snare, tom } from "./recipes";

export type DrumName = Exclude<keyof typeof DRUM_NOTES, "sd">;

export interface Drum {
  /** Its highest sample at full velocity, which sets the kit's balance. */
  peak: number;
  variants: [Recipe, ...Recipe[]];
  chokeGroup?: string;
}

function toms(hertz: number, decaySeconds: number): Drum {
  return {
    peak: 0.24,
    variants: [
      tom(hertz, decaySeconds, 0.45),
      tom(hertz * 0.84, decaySeconds * 1.3, 0.3),
      tom(hertz * 2, decaySeconds * 0.5, 0.1),
      tom(hertz, decaySeconds * 1.3, 2),
    ],
  };
}

/** The variants are described in docs/sound.md. */
export const DRUMS: Record<DrumName, Drum> = {
  bd: {
    peak: 0.33,
    variants: [
      kick(50, 0.12, 2, 1),
      kick(46, 0.32, 1.2, 0.4),
      kick(58, 0.065, 1.6, 1.1),
      kick(49, 0.14, 6, 1.2),
    ],
  },
  sn: {
    peak: 0.24,
    variants: [snare(185, 0.058, 1), snare(175, 0.04, 0.45), snare(245, 0.032, 1.1), snare(160, 0.11, 1.2)],
  },
  hh: {
    peak: 0.15,
    chokeGroup: "hats",
    variants: [hat(1, 0.02, 0.5), hat(1.2, 0.009, 0.4), hat(0.75, 0.035, 0.4), hat(1.1, 0.028, 3)],
  },
  oh: {
    peak: 0.12,
    chokeGroup: "hats",
    variants: [hat(1, 0.13, 0.5), hat(1.2, 0.07, 0.4), hat(0.75, 0.24, 0.4), hat(1.1, 0.14, 3)],
  },
  cp: {
    peak: 0.26,
    variants: [
      clap(1150, 0.06, 0.01),
      clap(1500, 0.03, 0.007),
      clap(900, 0.07, 0.013),
      clap(1200, 0.15, 0.011),
    ],
  },
  lt: toms(87, 0.12),
  mt: toms(123, 0.1),
  ht: toms(165, 0.085),
  rim: {
    peak: 0.24,
    variants: [
      knock(455, 1667, 0.011, 2),
      knock(2450, 2500, 0.016, 0.5),
      knock(820, 1290, 0.02, 0.6),
      knock(540, 800, 0.07, 3),
    ],
  },
  cr: {
    peak: 0.15,
    variants: [cymbal(1, 0.42, 1), cymbal(0.78, 0.55, 1), cymbal(1.15, 0.36, 0.12), cymbal(1.4, 0.16, 1)],
  },
};
