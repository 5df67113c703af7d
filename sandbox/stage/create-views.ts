import { Playhead } from "../../runtime/views/notes/playhead";
import { PianoTouches } from "../../runtime/views/piano/touches";
import { Views } from "../../runtime/views/views";
import type { Engine } from "../engine";

/** The views' memory, with what it needs of the engine, all of whose other parts exist by now. */
export function createViews({ clock, scheduler, midi, scope, stage }: Engine): Views {
  const touches = new PianoTouches((bytes) => midi.receive(bytes, "piano", "stage piano"));
  // No run owns these listeners, so a key that is held across a swap is still let go.
  touches.listen(scope);
  return new Views(clock.timeMs, new Playhead(clock, scheduler), touches, (scene) => stage.scene === scene);
}
