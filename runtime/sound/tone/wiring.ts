import * as Tone from "tone";
import { intercept } from "./intercept";

type WireTarget = Tone.InputNode;
type Wire = [target: WireTarget, output?: number, input?: number];

const wirings = new WeakMap<object, Wiring>();

export const wiringOf = (node: object): Wiring | undefined => wirings.get(node);

/** Remembers what a Tone node is connected to, which Web Audio does not tell, so that a loop's effects can be put between. */
export class Wiring {
  readonly origin = new Error();
  /** Whether `targets` may not tell all: it is also connected in some other way, or the sketch has unplugged it. */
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
      intercept(output, "connect", (original, args) => ((this.hasHiddenWires = true), original(...args)));
    else this.hasHiddenWires = true;
  }

  get targets(): WireTarget[] {
    return this.#wires.map(([target]) => target);
  }

  /** Whose detour the node's output takes. */
  get detouredBy(): object | undefined {
    return this.#detour?.by;
  }

  /** Sends the node's output to `input` alone. Leading it on to the targets is up to `by`. */
  detour(by: object, input: AudioNode): void {
    if (this.#detour) Tone.disconnect(this.node, this.#detour.input);
    else for (const wire of this.#wires) Tone.disconnect(this.node, ...wire);
    Tone.connect(this.node, input);
    this.#detour = { by, input };
  }

  endDetour(by: object): void {
    if (this.#detour?.by === by && !this.node.disposed) this.#rejoin();
  }

  /** Takes out one connection, wherever the output is going at present. */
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
