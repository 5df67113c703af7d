import { SYSEX } from "../../../../runtime/midi/messages";
import type { AssetFile } from "../../../../sandbox/protocol/commands";
import type { RunOutcome } from "../../../../sandbox/protocol/reports";
import type { Sketch } from "../../../document/sketch/sketch";
import type { Workbench } from "../../../document/sketch-document.svelte";

/**
 * Has a sketch follow the open one on the bar, and opens it if it does. Neither gets what the user has let the other
 * do with MIDI. The answer is nothing if the move was called off. `assets` are nothing if they could not be read.
 */
export function moveOn(
  workbench: Workbench,
  sketch: Sketch,
  assets?: AssetFile[],
): Promise<RunOutcome | undefined> {
  const { runner, rig } = workbench;
  const { consent } = rig;
  const isForeign = sketch.foreign ?? false;
  const isOpenForeign = (): boolean => workbench.sketch.foreign ?? false;
  /** Whether the consent is no longer the open sketch's. */
  let hasChanged = false;

  function change(toForeign: boolean): void {
    hasChanged = true;
    consent.reset(toForeign);
  }

  function trustNext(): void {
    const wasAllowedSysex = hasChanged && consent.mayReceive([SYSEX]);
    if (!wasAllowedSysex) change(isForeign);
  }

  return runner.moveOn(
    { sketch, assets: assets ?? [] },
    {
      asksForSysex: () => void (hasChanged || change(isForeign || isOpenForeign())),
      // Or its first notes would be held back for the open sketch's sake.
      handedOver: () => void (isOpenForeign() && trustNext()),
      ended(hasTakenOver) {
        if (hasTakenOver) {
          trustNext();
          workbench.takeUp(sketch, assets);
        } else {
          if (hasChanged) consent.reset(isOpenForeign());
          runner.marks.running(workbench.sketch.id);
        }
      },
    },
  );
}
