type Vector = [number, number, number];

const SETTERS = [
  "setValueAtTime",
  "linearRampToValueAtTime",
  "exponentialRampToValueAtTime",
  "setTargetAtTime",
];

/**
 * Firefox's audio listener has no parameters, and Tone cannot start without them. This gives it some, which
 * jump straight to the end of any ramp.
 */
export function giveListenerParams(context: BaseAudioContext): void {
  const { listener } = context;
  if (listener.positionX) return;
  const pose = { position: [0, 0, 0] as Vector, forward: [0, 0, -1] as Vector, up: [0, 1, 0] as Vector };
  for (const [name, vector] of Object.entries(pose)) {
    vector.forEach((gain, axis) => {
      const param = new GainNode(context, { gain }).gain;
      function move(value: number): AudioParam {
        vector[axis] = value;
        listener.setPosition(...pose.position);
        listener.setOrientation(...pose.forward, ...pose.up);
        return param;
      }
      for (const setter of SETTERS) Reflect.set(param, setter, move);
      Object.defineProperty(listener, name + "XYZ"[axis], { value: param });
    });
  }
}
