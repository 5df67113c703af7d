import type { WorkletSynthesizer } from "spessasynth_lib";
import { keyOf } from "../assets/key";
import { received } from "../errors/received";
import type { Owner } from "../run/run";
import type { SoundSystem } from "../sound/sound-system";
import { Bank } from "./bank";
import { ownSynth } from "./own-synth";

/** The large files that SoundFonts need. */
export interface BankFiles {
  synthesizer(): Promise<typeof WorkletSynthesizer>;
  processor(): Promise<Blob>;
  generalMidi(): Promise<Blob>;
}

interface Entry {
  file?: Blob;
  loading: Promise<Bank>;
  bank?: Bank;
  users: number;
}

/** No asset has an empty name. */
const GENERAL_MIDI = "";

/** What is plainly wrong with a bank is found here, and not on the audio thread. */
async function faultOf(file: Blob): Promise<string | undefined> {
  if (file.size === 0) return "it is empty";
  const head = await file.slice(0, 12).arrayBuffer();
  const text = new TextDecoder("latin1").decode(head);
  if (!/^RIFF.{4}(sfbk|sfen|DLS )$/is.test(text)) return "it is another kind of file";
  return new DataView(head).getUint32(4, true) > file.size ? "its end is missing" : undefined;
}

/** The banks that sketches have asked for. Each stays loaded until a reset, or until its asset is replaced. */
export class Banks {
  readonly #entries = new Map<string, Entry>();
  #processor?: Promise<void>;

  constructor(
    private readonly system: SoundSystem,
    private readonly files: BankFiles,
  ) {}

  /** An asset's bank, or without one the General MIDI bank. */
  async get(owner: Owner, asset?: string): Promise<Bank> {
    const file = asset === undefined ? undefined : owner.run.assets.get(asset);
    const key = keyOf(asset ?? GENERAL_MIDI);
    const known = this.#entries.get(key);
    const entry = known && known.file === file ? known : { file, loading: this.#load(file, asset), users: 0 };
    this.#entries.set(key, entry);
    if (known) this.#sweep(key, known);
    entry.users++;
    owner.sound.onDispose(() => (entry.users--, this.#sweep(key, entry)));
    try {
      return (entry.bank = await entry.loading);
    } catch (error) {
      if (this.#entries.get(key) === entry) this.#entries.delete(key);
      throw error;
    }
  }

  /** Settles when the synths have all that was sent to them. An offline context must not outrun it. */
  settled(): Promise<unknown> {
    return Promise.all([...this.#entries.values()].map(({ bank }) => bank?.settled()));
  }

  /** Ends a `silence`. */
  open(): void {
    for (const { bank } of this.#entries.values()) bank?.open();
  }

  silence(): void {
    for (const { bank } of this.#entries.values()) bank?.silence();
  }

  stopAll(): void {
    for (const { bank } of this.#entries.values()) bank?.stopAll();
  }

  clear(): void {
    const entries = [...this.#entries];
    this.#entries.clear();
    for (const [key, entry] of entries) this.#sweep(key, entry);
  }

  #sweep(key: string, entry: Entry): void {
    if (entry.users > 0 || this.#entries.get(key) === entry) return;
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
