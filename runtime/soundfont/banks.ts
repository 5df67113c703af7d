import type { WorkletSynthesizer } from "spessasynth_lib";
import type { Assets } from "../assets/assets";
import { keyOf } from "../assets/key";
import { received } from "../errors/received";
import { createLookup } from "../run/lookup";
import type { SoundOwner } from "../sound/sound-owner";
import type { SoundSystem } from "../sound/sound-system";
import { Bank } from "./bank";
import { ownSynth } from "./own-synth";

/** The large files that SoundFonts need. */
interface BankFiles {
  synthesizer(): Promise<typeof WorkletSynthesizer>;
  processor(): Promise<Blob>;
  generalMidi(): Promise<Blob>;
}

interface BankEntry {
  key: string;
  /** The assets of the sketch that it belongs to. Two sketches may use one name for different banks. */
  assets?: Assets;
  file?: Blob;
  /** If set, the bank is disposed when its last user ends. */
  isStale?: boolean;
  loading: Promise<Bank>;
  bank?: Bank;
  users: number;
}

/** No asset has an empty name. */
const GENERAL_MIDI = "";

/** Finds obvious faults in a bank's file before it reaches the audio thread. */
async function faultOf(file: Blob): Promise<string | undefined> {
  if (file.size === 0) return "it is empty";
  const head = await file.slice(0, 12).arrayBuffer();
  const text = new TextDecoder("latin1").decode(head);
  if (!/^RIFF.{4}(sfbk|sfen|DLS )$/is.test(text)) return "it is another kind of file";
  return new DataView(head).getUint32(4, true) > file.size ? "its end is missing" : undefined;
}

/** The banks that sketches have asked for. Each stays loaded until a reset, or until its asset is replaced or its sketch has gone. */
export class Banks {
  readonly #entries = new Set<BankEntry>();
  #processor?: Promise<void>;

  constructor(
    private readonly system: SoundSystem,
    private readonly files: BankFiles,
  ) {}

  /** An asset's bank, or without one the General MIDI bank. */
  async get(owner: SoundOwner, asset?: string): Promise<Bank> {
    const assets = asset === undefined ? undefined : owner.run.assets;
    const file = assets?.get(asset!);
    const key = keyOf(asset ?? GENERAL_MIDI);
    const known = [...this.#entries].find(
      (each) => !each.isStale && each.key === key && each.assets === assets,
    );
    const entry: BankEntry =
      known && known.file === file
        ? known
        : { key, assets, file, loading: this.#load(file, asset), users: 0 };
    this.#entries.add(entry);
    if (known && known !== entry) this.#retire(known);
    entry.users++;
    owner.sound.onDispose(() => {
      entry.users--;
      this.#sweep(entry);
    });
    try {
      entry.bank = await entry.loading;
      return entry.bank;
    } catch (error) {
      this.#entries.delete(entry);
      throw error;
    }
  }

  /** Settles when the synths have received all that was sent to them. An offline render must wait for this. */
  settled(): Promise<unknown> {
    return Promise.all([...this.#entries].map(({ bank }) => bank?.settled()));
  }

  /** Ends a `silence`. */
  open(): void {
    for (const { bank } of this.#entries) bank?.open();
  }

  silence(): void {
    for (const { bank } of this.#entries) bank?.silence();
  }

  stopAll(): void {
    for (const { bank } of this.#entries) bank?.stopAll();
  }

  /** Releases the banks of a sketch that has been closed. */
  forget(assets: Assets): void {
    for (const entry of this.#entries) if (entry.assets === assets) this.#retire(entry);
  }

  clear(): void {
    for (const entry of this.#entries) this.#retire(entry);
  }

  #retire(entry: BankEntry): void {
    entry.isStale = true;
    this.#sweep(entry);
  }

  #sweep(entry: BankEntry): void {
    if (entry.users > 0 || !entry.isStale || !this.#entries.delete(entry)) return;
    void entry.loading.then((bank) => bank.dispose()).catch(() => undefined);
  }

  async #load(asset: Blob | undefined, name = "General MIDI"): Promise<Bank> {
    if (!this.system.context.audioWorklet) {
      throw new Error(
        "SoundFonts need audio worklets, which browsers allow only over https or on localhost.",
      );
    }
    const refuse = (why: string): Error =>
      new Error(`${received(name)} cannot be played: ${why}. soundfont() takes an SF2, SF3 or DLS file.`);
    const fault = asset && (await faultOf(asset));
    if (fault) throw refuse(fault);
    const [file, Synthesizer] = await Promise.all([
      asset ?? this.files.generalMidi(),
      this.files.synthesizer(),
      (this.#processor ??= this.#addProcessor()),
    ]);
    const bank = new Bank(this.system, Synthesizer);
    try {
      await bank.load(await file.arrayBuffer());
    } catch (error) {
      bank.dispose();
      throw refuse(`it is damaged (${(error as Error).message.replace(/[.!]+$/, "")})`);
    }
    ownSynth(bank);
    return bank;
  }

  async #addProcessor(): Promise<void> {
    try {
      // A frame without an origin may not load a worklet from a blob.
      const text = await (await this.files.processor()).text();
      await this.system.context.audioWorklet.addModule(
        `data:text/javascript;charset=utf-8,${encodeURIComponent(text)}`,
      );
    } catch (error) {
      this.#processor = undefined;
      throw error;
    }
  }
}

export const currentBanks = createLookup<Banks>();
