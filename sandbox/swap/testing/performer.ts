import * as three from "three";
import { expect } from "vitest";
import { saveState } from "../../state/checkpoint";
import { reportPieces } from "../../state/report-pieces";
import { takeThreeAsData } from "../../state/values/three-values";
import { SteppedSwapper } from "./stepped-swapper";

const IMPORTS = 'import { play, show, THREE } from "performer";';

/**
 * Edits a sketch while it plays. The sketch gives `play` what a frame does to its state, which happens only in
 * `Performer.play`, so that a swap's own frame changes nothing. It gives `show` a function for `seen` to call.
 */
export class Performer {
  rig;
  source;
  #isPlaying = false;
  #shown = new Map();

  constructor() {
    takeThreeAsData(three);
    this.#openSandbox();
  }

  /** Starts a sketch, and plays some frames. */
  static async playing(source, frames = 3) {
    const performer = new Performer();
    await performer.run(source);
    await performer.play(frames);
    return performer;
  }

  get seen() {
    return this.#shown.get(this.rig.swapper.current)();
  }

  /** What the page is told, by the piece's name. */
  get pieces() {
    return Object.fromEntries(
      reportPieces(this.rig.swapper.current.state).map((piece) => [piece.name, piece]),
    );
  }

  /** What the user is told without asking. */
  get notices() {
    return Object.fromEntries(
      Object.values(this.pieces).flatMap(({ name, notice }) => (notice ? [[name, notice]] : [])),
    );
  }

  async attempt(source, options?, at = "now") {
    const { "main.ts": main, ...others } = typeof source === "string" ? { "main.ts": source } : source;
    const run = await this.rig.start({ ...others, "main.ts": IMPORTS + main }, at, options);
    while (!run.outcome) await this.rig.step(100);
    if (run.outcome.ok) this.source = source;
    return run.outcome;
  }

  async run(source = this.source, options?, at?) {
    expect(await this.attempt(source, options, at)).toEqual({ ok: true, problems: [] });
  }

  /** The source with each text replaced by the one after it, wherever it stands. */
  edited(...texts) {
    let { source } = this;
    for (let index = 0; index < texts.length; index += 2) {
      expect(source).toContain(texts[index]);
      source = source.replaceAll(texts[index], texts[index + 1]);
    }
    return source;
  }

  edit(...texts) {
    return this.run(this.edited(...texts));
  }

  async play(frames = 1) {
    this.#isPlaying = true;
    await this.rig.step(10 * frames);
    this.#isPlaying = false;
  }

  /** Goes on in a new sandbox from a checkpoint, as after a hang. */
  async recover() {
    const { state, draws } = this.rig.swapper.current;
    const saved = structuredClone(saveState(state, draws.record));
    this.#openSandbox();
    await this.run(this.source, { recovery: { saved, prepare() {} } });
  }

  #openSandbox() {
    this.rig = new SteppedSwapper();
    this.rig.libraries.performer = () => {
      const run = this.rig.runs.at(-1);
      return {
        THREE: three,
        play: (step) => run.scene.on("onRender", () => this.#isPlaying && step()),
        show: (look) => this.#shown.set(run, look),
      };
    };
  }
}
