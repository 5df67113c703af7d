import { Stage } from "../../runtime/stage/stage";
import type { Surroundings } from "../../runtime/stage/senses/senses";
import type { Engine } from "./engine";
import { SketchImages } from "../swap/sketch-images";

/** The stage, with what it senses of the rest of the engine. The clock and the sound exist by now. */
export function createStage(engine: Engine, canvas: HTMLCanvasElement): Stage {
  const surroundings: Surroundings = {
    heardBars: () => engine.scheduler.heardBars,
    tempoAt: (bars) => engine.scheduler.tempoMap.tempoAt(bars),
    sound: engine.sound.master.input,
    window: engine.scope,
  };
  return new Stage(canvas, engine.clock.timeMs, surroundings, new SketchImages(engine));
}
