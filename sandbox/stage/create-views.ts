import { Views } from "../../runtime/views/views";
import type { Engine } from "../engine";

/** The views' memory, with what it needs of the engine, all of whose other parts exist by now. */
export function createViews(engine: Engine): Views {
  return new Views(engine.clock.timeMs);
}
