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

  /**
   * Chromium stops computing a node that has lost its last input, and all that only this node feeds. A change of a
   * parameter that falls due meanwhile is lost for good. An idle input that stays prevents that.
   */
  keepAwake(node: AudioNode): void {
    this.gain().connect(node);
  }

  disconnect(): void {
    for (const node of this.#nodes.splice(0)) node.disconnect();
  }
}
