import type { Clock } from "../../runtime/clock/clock";
import type { Scheduler } from "../../runtime/scheduler/scheduler";
import type { MidiSystem } from "../../runtime/midi/midi-system";
import type { Stage } from "../../runtime/stage/stage";
import { LoopReader } from "../../runtime/views/notes/loop-reader";
import { Playhead } from "../../runtime/views/notes/playhead";
import { PianoTouches } from "../../runtime/views/piano/touches";
import { Views } from "../../runtime/views/views";

const FEED_MS = 20;

interface ViewsHost {
  readonly clock: Clock;
  readonly scheduler: Scheduler;
  readonly midi: Pick<MidiSystem, "receive">;
  readonly stage: Pick<Stage, "scene">;
  /** Where the pointer's events arrive. */
  readonly window: Window;
  /** Schedules the music in the middle of other work. */
  feed(): void;
}

/** Makes the record of notes and keys that all views draw from. */
export function createViews({ clock, scheduler, midi, stage, window, feed }: ViewsHost): Views {
  const touches = new PianoTouches((bytes) => midi.receive(bytes, "piano", "stage piano"));
  // No run owns these listeners, so a key that is held across a swap is still let go.
  touches.listen(window);

  // The guard feeds the scheduler only from sketch code, and a long read of a pattern may call none.
  let fedMs = 0;
  function feedMusic(): void {
    if (Math.abs(clock.timeMs() - fedMs) < FEED_MS) return;
    fedMs = clock.timeMs();
    feed();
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
