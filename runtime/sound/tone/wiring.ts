import * as Tone from "./core";
import { intercept } from "./intercept";

type WireTarget = Tone.InputNode;
type Wire = [target: WireTarget, output?: number, input?: number];

const wirings = new WeakMap<object, Wiring>();

export const wiringOf = (node: object): Wiring | undefined => wirings.get(node);

/**
 * Records what a Tone node is connected to, since Web Audio cannot tell. A loop's effects can then be inserted after
 * the node.
 */
export class Wiring {
  readonly origin = new Error();
  /**
   * Whether `targets` may be incomplete: the node is also connected in some other way, or the sketch has disconnected
   * it.
   */
  hasHiddenWires = false;
  #wires: Wire[] = [];
  #detour?: { by: object; input: AudioNode };

  /** `connected` is told of each connection that the sketch makes. */
  constructor(
    readonly node: Tone.ToneAudioNode,
    connected: (target: WireTarget) => void,
  ) {
    wirings.set(node, this);
    intercept(node, "connect", (original, args) => {
      const { hasHiddenWires } = this;
      this.#rejoin();
      const result = original(...args);
      this.hasHiddenWires = hasHiddenWires;
      const [target] = args as Wire;
      if (!this.targets.includes(target)) this.#wires.push(args as Wire);
      connected(target);
      return result;
    });
    intercept(node, "disconnect", (original, args) => {
      this.#rejoin();
      this.hasHiddenWires = true;
      this.#wires = args[0] === undefined ? [] : this.#wires.filter(([target]) => target !== args[0]);
      return original(...args);
    });

    // `Tone.connect(node, …)` and `node.output.connect(…)` go round the node's own method.
    let output: Tone.OutputNode | undefined = node;
    while (output instanceof Tone.ToneAudioNode) output = output.output;
    if (output)
      intercept(output, "connect", (original, args) => {
        this.hasHiddenWires = true;
        return original(...args);
      });
    else this.hasHiddenWires = true;
  }

  get targets(): WireTarget[] {
    return this.#wires.map(([target]) => target);
  }

  /** Who has diverted the node's output, if anyone has. */
  get detouredBy(): object | undefined {
    return this.#detour?.by;
  }

  /** Diverts the node's output to `input` alone. The caller, `by`, must connect that on to the targets. */
  detour(by: object, input: AudioNode): void {
    if (this.#detour) Tone.disconnect(this.node, this.#detour.input);
    else for (const wire of this.#wires) Tone.disconnect(this.node, ...wire);
    Tone.connect(this.node, input);
    this.#detour = { by, input };
  }

  endDetour(by: object): void {
    if (this.#detour?.by === by && !this.node.disposed) this.#rejoin();
  }

  /** Removes one connection, whether or not the output is diverted. */
  forget(target: WireTarget): void {
    const wire = this.#wires.find(([each]) => each === target);
    if (!wire || this.node.disposed) return;
    this.#wires = this.#wires.filter((each) => each !== wire);
    if (!this.#detour) Tone.disconnect(this.node, ...wire);
  }

  #rejoin(): void {
    if (!this.#detour) return;
    Tone.disconnect(this.node, this.#detour.input);
    this.#detour = undefined;
    for (const wire of this.#wires) Tone.connect(this.node, ...wire);
  }
}
