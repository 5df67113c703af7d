import { KeyPiano } from "../devices/key-piano.svelte";
import { Keyboard } from "../devices/keyboard.svelte";
import { MidiInputs } from "../devices/midi-inputs.svelte";
import type { NoteSink } from "../devices/note-sink";
import type { Command } from "../devices/shortcuts";
import { HangMarks } from "../library/hang-marks";
import type { Shelf } from "../library/shelf";
import { createPlayback } from "../playback/create-playback";
import { Notices } from "../shell/notices.svelte";
import { Runner } from "../transport/runner.svelte";

/** What the IDE and the player both need to play a sketch. It lasts as long as the page. */
export class Rig {
  readonly notices = new Notices();
  readonly runner: Runner;
  readonly keyboard: Keyboard;
  readonly midi: MidiInputs;
  onControl: ((knob: { controller: number; channel: number }, value: number) => void) | undefined;

  constructor(markShelf: Shelf, perform: (command: Command) => void) {
    const runner = new Runner(
      new HangMarks(markShelf, new BroadcastChannel("attacca.roll-call"), navigator.locks),
      this.notices,
    );
    const sink: NoteSink = {
      midi: (...message) => runner.playback.midi(...message),
      releasePort: (port) => runner.playback.releasePort(port),
    };
    this.runner = runner;
    this.keyboard = new Keyboard(
      new KeyPiano(sink),
      () => runner.status.computerKeyboard,
      perform,
      (key) => runner.playback.key(key),
    );
    this.midi = new MidiInputs(sink);
  }

  /** Puts the sandbox into `container`, and starts listening. */
  plugIn(container: HTMLElement): void {
    const { runner, keyboard } = this;
    runner.connect((listener) =>
      createPlayback(container, {
        ...listener,
        // A sketch can forge keys, so they count only while the user has given it the keyboard.
        key: (key) => void (container.contains(document.activeElement) && keyboard.take(key)),
        blur: () => keyboard.releaseAll(),
      }),
    );
    for (const gesture of ["pointerdown", "click", "keydown"]) {
      addEventListener(gesture, () => runner.status.sound !== "on" && runner.playback.allowSound(), true);
    }
    keyboard.listen();
    void this.midi.connect();

    const leave = (): void => void (runner.isSandboxSilent || runner.marks.lift());
    addEventListener("pagehide", leave);
    document.addEventListener("visibilitychange", () => (document.hidden ? leave() : runner.marks.restore()));
  }
}
