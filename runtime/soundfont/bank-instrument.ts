import type { MIDIPatch } from "spessasynth_core";
import { keyedNotes } from "../midi/keyed-player";
import { noteOff, noteOn } from "../midi/messages";
import type { MidiInstrument } from "../midi/midi-instrument";
import { MidiNode } from "../midi/midi-node";
import { clamp } from "../numbers/clamp";
import type { SoundOwner } from "../sound/sound-owner";
import type { Bank } from "./bank";
import { BankPart } from "./bank-part";

/**
 * Tuning and pan are set per channel, so notes that differ in them need separate channels. This is the most that one
 * instrument uses.
 */
const SLOTS = 16;
const ALL_SLOTS = -1;

/** Makes an instrument of one preset of a bank, for this owner. */
export function createBankInstrument(
  bank: Bank,
  patch: MIDIPatch,
  gain: number,
  owner: SoundOwner,
): MidiInstrument {
  const part = new BankPart(bank, () => owner.sound.retired, gain);
  /** Maps a tuning and pan to its slot. The least recently used comes first. */
  const slots = new Map<string, number>();

  function slotFor(setting: string): number {
    const [oldest] = slots.keys();
    const taken = slots.has(setting) || slots.size < SLOTS ? setting : oldest!;
    const slot = slots.get(taken) ?? slots.size;
    slots.delete(taken);
    slots.set(setting, slot);
    return slot;
  }

  const notes = keyedNotes((pitch, seconds, { velocity, pan = 0 }) => {
    const key = Math.round(pitch);
    const settings = { patch, cents: Math.round((pitch - key) * 100), pan: clamp(pan, -1, 1) };
    const slot = slotFor(`${settings.cents} ${settings.pan}`);
    part.send(noteOn(1, key, velocity), seconds, slot, settings);
    return (endSeconds) => part.send(noteOff(1, key), endSeconds, slot);
  });
  const player = { ...notes, output: part.output, silence: () => part.cut(), dispose: () => part.dispose() };
  return new MidiNode(player, owner, (bytes, seconds) => part.send(bytes, seconds, ALL_SLOTS));
}
