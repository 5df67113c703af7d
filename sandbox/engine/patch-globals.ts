import { findCurrentOwnerWith } from "../../runtime/host";
import { captureConsole } from "../console/capture-console";
import { provideWebMidi } from "../midi/web-midi";
import { ownElements } from "../ownership/elements";
import { ownListeners } from "../ownership/listeners";
import { ownMedia } from "../ownership/media";
import type { SketchOwner } from "../ownership/owner";
import { ownPlatformObjects } from "../ownership/platform";
import { ownTimers } from "../ownership/timers";
import { ownWebAudio } from "../ownership/web-audio";
import type { Engine } from "./engine";
import { showAssets } from "../assets/elements";
import { type AssetHost, requestAssets } from "../assets/requests";
import { decodeMoreSounds } from "../assets/sound-files";
import { provideMediaDevices } from "../inputs/media-devices";

type Patched = Pick<
  Engine,
  | "console"
  | "loadReaders"
  | "elements"
  | "executingOwner"
  | "inputs"
  | "media"
  | "sound"
  | "swapper"
  | "webMidi"
>;

/**
 * Leads the sketch API and a frame's globals to one engine, so that whatever a sketch starts has an owner.
 * It lasts as long as the frame. Whoever replaces the frame's timers must do so before.
 */
export function patchGlobals(scope: Window & typeof globalThis, engine: Patched): void {
  const { executingOwner, swapper } = engine;
  const effectiveOwner = (): SketchOwner | undefined => executingOwner()?.effectiveOwner ?? swapper.current;

  findCurrentOwnerWith(effectiveOwner);
  provideWebMidi(scope.navigator, engine.webMidi, effectiveOwner);
  provideMediaDevices(scope.navigator, engine.sound.context, engine.inputs, effectiveOwner);
  captureConsole(scope, engine.console);

  const assetHost: AssetHost = {
    // A loader that goes on to further files does so outside the sketch's code.
    assets: () => executingOwner()?.effectiveOwner.run.assets ?? swapper.newestSketch.assets,
    loadReaders: engine.loadReaders,
    warn: (message, origin) => engine.console.warn(message, origin),
  };
  requestAssets(scope, assetHost);
  showAssets(scope, assetHost);
  decodeMoreSounds(scope, engine.loadReaders);

  ownElements(scope.document, engine.elements, executingOwner);
  ownWebAudio(scope, engine.sound, executingOwner);
  ownMedia(scope, engine.media, executingOwner);
  ownTimers(scope, executingOwner);
  ownListeners(scope, executingOwner);
  ownPlatformObjects(scope, executingOwner);
}
