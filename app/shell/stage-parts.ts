import { SafeStorage } from "../document/storage/safe-storage";
import { storedShortcuts } from "../document/storage/shortcuts";
import { Devices } from "../features/devices/devices";
import { createRunner } from "../playback/create-runner";
import type { Runner } from "../playback/runner.svelte";
import { Commands } from "../ui/commands/commands.svelte";
import { Notices } from "../ui/notices.svelte";

/** What the IDE and the player both need to play a sketch. They last as long as the page. */
export interface StageParts {
  readonly notices: Notices;
  readonly commands: Commands;
  readonly runner: Runner;
  readonly devices: Devices;
  /** Puts the sandbox into `container`, and starts listening to the user's devices. */
  attach(container: HTMLElement): void;
}

/** Hang marks and the settings of devices go on `storage`. */
export function createStageParts(storage: SafeStorage): StageParts {
  let stage: HTMLElement;
  const notices = new Notices();
  // The player has the user's shortcuts too, and only reads them.
  const shortcuts = storedShortcuts(new SafeStorage());
  const commands = new Commands(notices, shortcuts);
  const runner = createRunner(() => stage, storage, notices);
  const devices = new Devices(storage, runner, commands);

  function attach(container: HTMLElement): void {
    stage = container;
    runner.start();
    devices.listen(container);
    commands.watchShortcuts((inUse) => runner.sandbox.set("reserveKeys", inUse));
    addEventListener("storage", ({ key }) => shortcuts.follow(key));
  }
  return { notices, commands, runner, devices, attach };
}
