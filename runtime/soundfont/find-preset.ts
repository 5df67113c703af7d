import type { MIDIPatchFull } from "spessasynth_core";
import { didYouMean } from "../errors/nearest";
import { checkRange } from "../errors/range";
import { received } from "../errors/received";
import { GENERAL_MIDI_NAMES } from "./general-midi";

/** Where SoundFonts keep their drum kits. */
const DRUM_BANK = 128;

export const bankOf = ({ isGMGSDrum, bankMSB }: MIDIPatchFull): number => (isGMGSDrum ? DRUM_BANK : bankMSB);

const wordsOf = (name: string): string[] => name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];

/** Finds a preset by program or name. It tries the bank's own names, then General MIDI's, then some words of either. */
export function findPreset(
  presets: MIDIPatchFull[],
  wanted: unknown,
  bank: number | undefined,
): MIDIPatchFull {
  const choice = presets
    .filter((preset) => bank === undefined || bankOf(preset) === bank)
    .sort((a, b) => bankOf(a) - bankOf(b) || a.program - b.program);
  const where = bank === undefined ? "" : ` in bank ${bank}`;
  const advice = "Its presets lists what it has.";
  if (typeof wanted !== "string") {
    checkRange("An instrument's name or program", wanted, 0, 127, "whole number");
    const preset = choice.find(({ program }) => program === wanted);
    if (preset) return preset;
    throw new Error(`This SoundFont has no program ${wanted}${where}. ${advice}`);
  }
  const names = [
    ...choice.map((preset) => ({ name: preset.name.trim(), preset })),
    ...choice.map((preset) => ({
      name: preset.isDrum ? "Drums" : GENERAL_MIDI_NAMES[preset.program]!,
      preset,
    })),
  ];
  const words = wordsOf(wanted);
  const found =
    names.find(({ name }) => wordsOf(name).join("") === words.join("")) ??
    names.find(({ name }) => words.length > 0 && words.every((word) => wordsOf(name).includes(word)));
  if (found) return found.preset;
  const hint = didYouMean(
    wanted,
    names.map(({ name }) => name),
  );
  throw new Error(`This SoundFont has no instrument named ${received(wanted)}${where}.${hint} ${advice}`);
}
