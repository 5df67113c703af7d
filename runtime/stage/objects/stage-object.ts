import type { Caller } from "../../run/caller";
import { checkFunction, checkNumber, checkObject } from "../arguments";
import type { AnimatableContext } from "../render-context";
import { currentStageRun } from "../stage-run";
import { toLengthMs, type VisualTime } from "../timeline/visual-time";
import type { Animatable } from "./animatable";
import { Lifecycle } from "./lifecycle";

/** A sketch's drawing function, with the caller of the run that supplied it. */
export interface Renderer {
  readonly draw: (context: AnimatableContext<object>) => void;
  readonly caller: Caller;
}

export const DEFAULT_RELEASE_MS = 1000;

/** What `animatable()` makes. */
export class StageObject implements Animatable<object> {
  lifecycle = new Lifecycle();
  renderer: Renderer | undefined;
  props: object = {};
  #sustainMs = 0;
  readonly #nowMs: () => number;

  constructor(
    readonly name: string | undefined,
    nowMs: () => number,
    readonly isIsometric = false,
  ) {
    this.#nowMs = nowMs;
  }

  get attackValue(): number {
    return this.lifecycle.attackValue;
  }

  get releaseFactor(): number {
    return this.lifecycle.releaseFactorAt(this.#nowMs());
  }

  get isSustaining(): boolean {
    return this.lifecycle.statusAt(this.#nowMs()) === "sustained";
  }

  get isReleasing(): boolean {
    return this.lifecycle.statusAt(this.#nowMs()) === "releasing";
  }

  withRenderer(draw: Renderer["draw"]): this {
    checkFunction(draw, "The renderer", "withRenderer(({ circle }) => { … })");
    const { scene } = currentStageRun();
    this.renderer = { draw, caller: scene.caller };
    if (this.name !== undefined) scene.nameRenderer(this.name, this.renderer);
    return this;
  }

  withProps(props: object): this {
    checkObject(props, "withProps's argument", "withProps({ x: 100 })");
    this.props = props;
    return this;
  }

  attack(velocity = 1): this {
    checkNumber(velocity, "attack's velocity", "attack(0.8)");
    this.lifecycle.attack(Math.min(1, Math.max(0, velocity)), this.#nowMs());
    return this;
  }

  sustain(duration: VisualTime): this {
    this.#sustainMs = toLengthMs(duration, "sustain");
    return this;
  }

  release(duration: VisualTime = DEFAULT_RELEASE_MS): this {
    this.lifecycle.release(this.#nowMs() + this.#sustainMs, toLengthMs(duration, "release"));
    return this;
  }

  /** Gives a function that puts the object back as it is now, with the keys of its props. */
  checkpoint(): () => void {
    const { lifecycle, renderer, props } = this;
    const sustainMs = this.#sustainMs;
    const times = { ...lifecycle };
    // Descriptors, because reading a getter would run sketch code outside the guard.
    const keys = Object.getOwnPropertyDescriptors(props);
    return () => {
      this.lifecycle = Object.assign(lifecycle, times);
      this.renderer = renderer;
      this.props = props;
      this.#sustainMs = sustainMs;
      for (const key of Object.keys(props)) if (!Object.hasOwn(keys, key)) Reflect.deleteProperty(props, key);
      for (const [key, descriptor] of Object.entries(keys)) Reflect.defineProperty(props, key, descriptor);
    };
  }
}
