import { LoopReader } from "../../runtime/views/notes/loop-reader";
import { Playhead } from "../../runtime/views/notes/playhead";
import { PianoTouches } from "../../runtime/views/piano/touches";
import { Views } from "../../runtime/views/views";
import type { Engine } from "./engine";

const FEED_MS = 20;

/** The views' memory, with what it needs of the engine, all of whose other parts exist by now. */
export function createViews(engine: Engine): Views {
  const { clock, scheduler, midi, scope, stage, guard } = engine;
  const touches = new PianoTouches((bytes) => midi.receive(bytes, "piano", "stage piano"));
  // No run owns these listeners, so a key that is held across a swap is still let go.
  touches.listen(scope);

  // The guard feeds the music only from sketch code, and reading a pattern may call none.
  let fedMs = 0;
  function feedMusic(): void {
    if (Math.abs(clock.timeMs() - fedMs) < FEED_MS) return;
    fedMs = clock.timeMs();
    guard.outside(() => engine.feed());
  }

  const loops = new LoopReader(() => scheduler.tempoMap, feedMusic);
  return new Views(
    clock.timeMs,
    new Playhead(clock, scheduler),
    loops,
    touches,
    (scene) => stage.scene === scene,
  );
}
