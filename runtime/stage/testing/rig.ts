import { Assets } from "../../assets/assets";
import { TempoMap } from "../../clock/tempo-map";
import { currentOwner } from "../../run/current-run";
import { createVisualisation } from "../api";
import { ImageStore } from "../drawing/image-store";
import { Scene } from "../scene";
import { Stage } from "../stage";
import { currentStageRun } from "../stage-run";

/** A stage on a real canvas, with a clock that tests step by hand. */
export function createRig(width = 100, height = 100, pixelRatio = 1) {
  const canvas = document.createElement("canvas");
  const clock = { ms: 0 };
  const tempoMap = new TempoMap();
  const assets = new Assets();
  const window = new EventTarget();
  const sound = new GainNode(new OfflineAudioContext(1, 4800, 48_000));
  const stage = new Stage(
    canvas,
    () => clock.ms,
    {
      heardBars: () => tempoMap.barsAt(clock.ms / 1000),
      tempoAt: (bars) => tempoMap.tempoAt(bars),
      sound,
      window,
    },
    new ImageStore(assets),
  );
  const keys = {};
  const errors = [];
  const warnings = [];
  let current;
  currentOwner.find = () => ({ run: current });
  currentStageRun.find = () => current;
  stage.resize(width, height, pixelRatio);

  /** Runs a sketch's set-up, and gives its scene without swapping it in. */
  function declare(sketch) {
    const run = { seed: 0, scene: undefined };
    run.scene = new Scene(stage, {
      call(callback, argument) {
        const outer = current;
        current = run;
        try {
          callback(argument);
          return true;
        } catch (error) {
          errors.push(error.message);
          return false;
        } finally {
          current = outer;
        }
      },
      warn: (message) => warnings.push(message),
    });
    current = run;
    sketch();
    return run.scene;
  }

  function swap(scene, translate = (props) => props) {
    const swapped = stage.swap(scene, translate);
    stage.frame({ force: true });
    return swapped;
  }

  const prepare = (setup, settings = {}) =>
    declare(() => createVisualisation.withSettings(settings).setup(setup).render());

  function run(setup, settings) {
    const scene = prepare(setup, settings);
    swap(scene);
    return scene;
  }

  const note = (name) => ({
    note: name,
    noteNumber: 60,
    attack: 0.5,
    channel: 1,
    time: clock.ms,
    source: "midi",
  });

  return {
    canvas,
    clock,
    tempoMap,
    assets,
    window,
    sound,
    stage,
    errors,
    warnings,
    declare,
    prepare,
    swap,
    run,
    draw: (...layers) => run(({ onRender }) => layers.forEach((layer) => onRender(layer))),
    down: (name = "C4") => stage.noteDown(note(name), (keys[name] = {})),
    up: (name = "C4") => stage.noteUp(note(name), keys[name]),
    /** Draws frames at this rate, the last one exactly at `ms`. */
    stepTo(ms, fps = 60) {
      do {
        clock.ms = Math.min(ms, clock.ms + 1000 / fps);
        stage.frame();
      } while (clock.ms < ms);
    },
    /** The colour of one of the canvas's pixels, as `#rrggbb`. */
    pixel(x, y) {
      const [red, green, blue] = canvas.getContext("2d").getImageData(x, y, 1, 1).data;
      return `#${[red, green, blue].map((part) => part.toString(16).padStart(2, "0")).join("")}`;
    },
  };
}
