import type * as D3 from "d3";
import type { Three } from "../../runtime/layers/three/renderer-settings";
import { ThreeLibrary } from "../../runtime/layers/three/three-library";
import type { Engine } from "../engine/engine";
import type { Library } from "../linking/linker";
import type { SketchOwner } from "../ownership/owner";
import { ownD3Timers } from "./d3-timers";

let three: ThreeLibrary | undefined;
let evaluatingThree: Promise<Three> | undefined;
let d3: typeof D3 | undefined;

/** The libraries of the stage's layers. Each is set up once, when it is first imported. */
export function layerLibraries(run: SketchOwner, engine: Engine): Record<string, Library> {
  const { downloads, guard, stage } = engine;
  run.own(() => three?.resources.runEnded());

  async function loadThree(): Promise<Three> {
    // It is evaluated once even if two runs wait for it, or it would warn of its twin.
    const exports = await (evaluatingThree ??= downloads.evaluate<Three>("three")).finally(
      () => (evaluatingThree = undefined),
    );
    const host = {
      isSeen: engine.isSeen,
      outside: guard.outside.bind(guard),
      warn: (text: string) => engine.console.warn(text),
    };
    return (three ??= new ThreeLibrary(exports, host, stage.images)).lendTo(run);
  }

  async function loadD3(): Promise<typeof D3> {
    const exports = await downloads.evaluate<typeof D3>("d3");
    if (!d3) ownD3Timers((d3 = exports), engine);
    return d3;
  }

  return { three: () => three?.lendTo(run) ?? loadThree(), d3: () => d3 ?? loadD3() };
}
