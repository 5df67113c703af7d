import { checkFunction } from "./arguments";
import { centerOf } from "./drawing/geometry";
import type { Callbacks, Scene } from "./scene";
import type { SetupContext, StageEvent } from "./setup-context";
import { toMs } from "./timeline/visual-time";

/** Runs a `setup` function and then its `atStart` callbacks. It does not catch their errors. */
export function runSetUp(
  scene: Scene,
  setup: (context: SetupContext<object>) => unknown,
  state: object,
): void {
  const { visualisation } = scene;
  const starts: ((event: StageEvent) => unknown)[] = [];
  let isSetupOver = false;

  function start(): void {
    for (let callback; (callback = starts.shift());) {
      const result = callback({ visualisation });
      if (result instanceof Promise) scene.waitFor(result);
    }
  }

  function finish(): void {
    isSetupOver = true;
    start();
  }

  function registrar<Name extends keyof Callbacks>(name: Name): (callback: Callbacks[Name]) => void {
    return (callback) => {
      checkFunction(callback, `${name}'s argument`, `${name}(() => { … })`);
      scene.on(name, callback);
    };
  }

  const result = setup({
    state,
    visualisation,
    get width() {
      return scene.size.width;
    },
    get height() {
      return scene.size.height;
    },
    get center() {
      return centerOf(scene.size);
    },
    onRender: registrar("onRender"),
    onNoteDown: registrar("onNoteDown"),
    onNoteUp: registrar("onNoteUp"),
    onBeat: registrar("onBeat"),
    onControl: registrar("onControl"),
    onPitchBend: registrar("onPitchBend"),
    onKeyDown: registrar("onKeyDown"),
    onKeyUp: registrar("onKeyUp"),
    atStart(callback) {
      checkFunction(callback, "atStart's argument", "atStart(() => { … })");
      starts.push(callback);
      if (isSetupOver) start();
    },
    atTime(time, callback) {
      const timeMs = toMs(time, "atTime's time");
      checkFunction(callback, "atTime's second argument", "atTime(1000, () => { … })");
      scene.timedCalls.add({ timeMs, fire: () => scene.caller.call(callback, { visualisation }) });
    },
  });

  if (!(result instanceof Promise)) return finish();
  scene.waitFor(result.then(finish));
  start();
}
