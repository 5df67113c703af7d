import * as v from "valibot";
import { DEFAULT_KEYBOARD, type KeyboardSettings } from "../../../runtime/keys/keyboard-settings";
import { channelOf, CONTROL, kindOf } from "../../../runtime/midi/messages";
import { keyboardSettings } from "../../../sandbox/protocol/reports";
import { Commands } from "../../ui/commands/commands.svelte";
import { KeyPiano } from "./key-piano.svelte";
import { Keyboard } from "./keyboard.svelte";
import { Consent } from "../../playback/midi-consent";
import { MidiDevices } from "./midi/midi-devices.svelte";

import type { Knob } from "../editor/sliders/slider-calls";
import { HangMarks } from "../../playback/runs/hang-marks";
import { Preference } from "../../document/storage/preference.svelte";
import type { Shelf } from "../../document/storage/shelf";
import type { Sketch } from "../../document/sketch/sketch";
import { createPlayback } from "../../playback/create-playback";
import { Notices } from "../../ui/notices.svelte";
import { Runner } from "../../playback/runner.svelte";

const liveSounds = v.object({ keys: v.boolean(), devices: v.boolean() });

/** What the IDE and the player both need to play a sketch. It lasts as long as the page. */
export class Rig {
  readonly notices = new Notices();
  readonly consent = new Consent(this.notices);
  readonly commands = new Commands(this.notices);
  readonly runner: Runner;
  readonly keyboard: Keyboard;
  readonly midi: MidiDevices;
  /** The user's own, which a sketch's take the place of. */
  readonly keyboardSettings: Preference<KeyboardSettings>;
  /** Which live notes get a built-in sound. A MIDI keyboard often has its own. */
  readonly liveSound: Preference<v.InferOutput<typeof liveSounds>>;
  onControl: ((knob: Knob, value: number) => void) | undefined;

  constructor(shelf: Shelf) {
    const runner = new Runner(
      new HangMarks(shelf, new BroadcastChannel("attacca.roll-call"), navigator.locks),
      this.notices,
    );
    this.runner = runner;
    this.keyboardSettings = new Preference(shelf, "keyboard", keyboardSettings, DEFAULT_KEYBOARD);
    this.liveSound = new Preference(shelf, "live-sound", liveSounds, { keys: true, devices: false });
    const piano = new KeyPiano(
      (bytes, code) => runner.playback.midi(bytes, "keyboard", code),
      () => ({ ...this.keyboardSettings.value, ...runner.keyboardWishes }),
    );
    this.keyboard = new Keyboard(
      piano,
      () => runner.status.computerKeyboard,
      (key, isGenuine) => this.commands.take(key, isGenuine),
      (key) => runner.playback.key(key),
    );
    this.midi = new MidiDevices(
      { ports: (list) => runner.playback.setPorts(list), message: (...message) => this.receive(...message) },
      new Preference(shelf, "ports-off", v.array(v.string()), []),
    );
  }

  /** Puts the sandbox into `container`, and starts listening. */
  plugIn(container: HTMLElement): void {
    const { runner, keyboard, midi, consent } = this;
    runner.connect((listener) =>
      createPlayback(container, {
        ...listener,
        // A sketch can forge keys, so they count only while it has the keyboard, and never as genuine.
        key: (key) => void (container.contains(document.activeElement) && keyboard.take(key)),
        blur: () => keyboard.releaseAll(),
        midi: (messages) =>
          messages.forEach((message) => consent.maySend(message.bytes) && midi.send(message)),
        sysex: async () => (await consent.askForSysex()) && midi.enableSysex(),
        silenced: () => (midi.release(), consent.askAgain()),
      }),
    );
    for (const gesture of ["pointerdown", "click", "keydown"]) {
      addEventListener(gesture, () => runner.status.sound !== "on" && runner.playback.allowSound(), true);
    }
    keyboard.listen();
    this.commands.watchShortcuts((shortcuts) => runner.playback.reserveKeys(shortcuts));
    addEventListener("storage", ({ key }) => this.commands.bindings.follow(key));
    this.applyPreferences();
    void midi.connect();

    const leave = (): void => void (runner.isSandboxSilent || runner.marks.lift());
    addEventListener("pagehide", () => (midi.release(), leave()));
    document.addEventListener("visibilitychange", () => (document.hidden ? leave() : runner.marks.restore()));
  }

  /** Gives the stage to another sketch. */
  load(sketch: Sketch): Promise<void> {
    this.consent.reset(sketch.foreign ?? false);
    return this.runner.load(sketch);
  }

  /** A message from a device. */
  receive(bytes: number[], port: string, timeMs?: number): void {
    if (!this.consent.mayReceive(bytes)) return;
    this.runner.playback.midi(bytes, "midi", port, timeMs);
    if (kindOf(bytes) === CONTROL && bytes[2]! < 0x80)
      this.onControl?.({ controller: bytes[1]!, channel: channelOf(bytes) }, bytes[2]! / 127);
  }

  /** Tells the sandbox of a change to `keyboardSettings` or `liveSound`. */
  applyPreferences(): void {
    const { keys, devices } = this.liveSound.value;
    this.runner.playback.setLiveNotes({
      keyboard: this.keyboardSettings.value,
      sounded: [...(keys ? (["keyboard", "piano"] as const) : []), ...(devices ? (["midi"] as const) : [])],
    });
  }

  /** Ends every note, here and on all outputs. The music goes on. */
  panic(): void {
    this.keyboard.releaseAll();
    this.midi.panic();
    this.runner.playback.panic();
  }
}
