/** Nodes that are disconnected together. */
export class NodeGroup {
  readonly context: BaseAudioContext;
  readonly #nodes: AudioNode[] = [];

  constructor(context: BaseAudioContext) {
    this.context = context;
  }

  add<Added extends AudioNode>(node: Added): Added {
    this.#nodes.push(node);
    return node;
  }

  gain(gain: number = 1, options?: AudioNodeOptions): GainNode {
    return this.add(new GainNode(this.context, { gain, ...options }));
  }

  disconnect(): void {
    for (const node of this.#nodes.splice(0)) node.disconnect();
  }
}
