import * as v from "valibot";
import { DEFAULT_KEYBOARD, type KeyboardSettings } from "../../../runtime/keys/keyboard-settings";
import { channelOf, CONTROL, kindOf } from "../../../runtime/midi/messages";
import { keyboardSettings } from "../../../sandbox/protocol/reports";
import { Preference } from "../../document/storage/preference.svelte";
import type { SafeStorage } from "../../document/storage/safe-storage";
import type { Runner } from "../../playback/runner.svelte";
import type { Commands } from "../../ui/commands/commands.svelte";
import { KeyPiano } from "./key-piano.svelte";
import { Keyboard } from "./keyboard.svelte";
import { MidiDevices } from "./midi/midi-devices.svelte";

const liveSounds = v.object({ keys: v.boolean(), devices: v.boolean() });

/** The computer keyboard and the MIDI ports, joined to the sandbox. It lasts as long as the page. */
export class Devices {
  readonly keyboard: Keyboard;
  readonly midi: MidiDevices;
  /** The user's own. While a sketch runs, those that it sets replace these. */
  readonly keyboardSettings: Preference<KeyboardSettings>;
  /** Which live notes get a built-in sound. A MIDI keyboard often has its own. */
  readonly liveSound: Preference<v.InferOutput<typeof liveSounds>>;
  /** Is told of each MIDI knob that moves, with its value from 0 to 1. */
  onKnob: ((knob: { controller: number; channel: number }, value: number) => void) | undefined;
  readonly #runner: Runner;

  constructor(storage: SafeStorage, runner: Runner, commands: Commands) {
    const { sandbox, reports } = runner;
    this.#runner = runner;
    this.keyboardSettings = new Preference(storage, "keyboard", keyboardSettings, DEFAULT_KEYBOARD);
    this.liveSound = new Preference(storage, "live-sound", liveSounds, { keys: true, devices: false });
    const piano = new KeyPiano(
      (bytes, code) => sandbox.midi(bytes, "keyboard", code),
      () => ({ ...this.keyboardSettings.value, ...reports.keyboardOverrides }),
    );
    this.keyboard = new Keyboard(
      piano,
      () => runner.status.computerKeyboard,
      (key, isGenuine) => commands.take(key, isGenuine),
      (key) => sandbox.send("key", key),
    );
    this.midi = new MidiDevices(
      { ports: (list) => sandbox.set("setPorts", list), message: (...message) => this.receive(...message) },
      new Preference(storage, "ports-off", v.array(v.string()), []),
    );
    runner.midi.hardware = this.midi;
  }

  /** `stage` is the element that holds the sandbox. */
  listen(stage: HTMLElement): void {
    const { keyboard, midi } = this;
    const { sandbox } = this.#runner;
    // A sketch can forge keys, so they count only while it has the keyboard, and never as genuine.
    sandbox.on("key", ({ key }) => stage.contains(document.activeElement) && keyboard.take(key));
    sandbox.on("blur", () => keyboard.releaseAll());
    keyboard.listen();
    this.applyPreferences();
    void midi.connectIfAllowed();
    sandbox.on("status", ({ status }) => status.usesMidi && midi.askOnce());
    addEventListener("pagehide", () => midi.release());
  }

  /** A message from a device. */
  receive(bytes: number[], port: string, timeMs?: number): void {
    if (!this.#runner.midi.consent.mayReceive(bytes)) return;
    this.#runner.sandbox.midi(bytes, "midi", port, timeMs);
    if (kindOf(bytes) === CONTROL && bytes[2]! < 0x80)
      this.onKnob?.({ controller: bytes[1]!, channel: channelOf(bytes) }, bytes[2]! / 127);
  }

  /** Tells the sandbox of a change to `keyboardSettings` or `liveSound`. */
  applyPreferences(): void {
    const { keys, devices } = this.liveSound.value;
    this.#runner.sandbox.set("setLiveNotes", {
      keyboard: this.keyboardSettings.value,
      sounded: [...(keys ? (["keyboard", "piano"] as const) : []), ...(devices ? (["midi"] as const) : [])],
    });
  }

  /** Ends every note, here and on all outputs. The music goes on. */
  panic(): void {
    this.keyboard.releaseAll();
    this.midi.panic();
    this.#runner.panic();
  }
}
