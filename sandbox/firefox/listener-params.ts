const AT_REST = { position: [0, 0, 0], forward: [0, 0, -1], up: [0, 1, 0] } as const;

type Vector = [number, number, number];

/**
 * Firefox's audio listener has no parameters, and Tone cannot start without them. This gives it some, and
 * returns the function that hands their values on. Elsewhere it does nothing.
 */
export function giveListenerParams(context: BaseAudioContext): (() => void) | undefined {
  const { listener } = context;
  if (listener.positionX) return undefined;
  const [position, forward, up] = Object.entries(AT_REST).map(([name, values]) => {
    const params = values.map((gain) => new GainNode(context, { gain }).gain);
    params.forEach((value, axis) => Object.defineProperty(listener, name + "XYZ"[axis], { value }));
    return () => params.map(({ value }) => value) as Vector;
  });
  return () => {
    listener.setPosition(...position!());
    listener.setOrientation(...forward!(), ...up!());
  };
}
