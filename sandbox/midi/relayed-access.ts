import { SYSEX } from "../../runtime/midi/messages";
import type { MidiSystem, PortListener } from "../../runtime/midi/midi-system";
import type { SketchOwner } from "../ownership/owner";
import { fire, type PortContext, RelayedInput, RelayedOutput, type RelayedPort } from "./relayed-ports";

/** One owner's `MIDIAccess`, over the page's ports. It hears nothing once its owner has ended. */
export class RelayedAccess extends EventTarget {
  readonly inputs = new Map<string, RelayedInput>();
  readonly outputs = new Map<string, RelayedOutput>();
  onstatechange: ((event: Event) => unknown) | null = null;

  constructor(
    midi: MidiSystem,
    owner: SketchOwner,
    readonly sysexEnabled: boolean,
  ) {
    super();
    const context: PortContext = {
      owner,
      sysexEnabled,
      changed: (port) => fire(owner, this, this.onstatechange, "statechange", { port }),
    };
    /** A device that comes back is the same object. */
    const known = new Map<string, RelayedPort>();

    const updatePorts = (announces: boolean): void => {
      const present = new Map(midi.ports.ports.map((port) => [`${port.type} ${port.id}`, port]));
      const added = [...present].filter(([key]) => !known.has(key));
      for (const [key, port] of added)
        known.set(
          key,
          port.type === "input" ? new RelayedInput(port, context) : new RelayedOutput(port, context, midi),
        );
      for (const [key, port] of known) {
        const map: Map<string, RelayedPort> = port.type === "input" ? this.inputs : this.outputs;
        if (present.has(key)) map.set(port.id, port);
        else map.delete(port.id);
        port.setPlugged(present.has(key));
      }
      if (announces) for (const [key] of added) context.changed(known.get(key)!);
    };

    const listener: PortListener = {
      portsChanged: () => owner.nowOrAtSwap(() => updatePorts(true)),
      message: (port, bytes, timeStamp) => {
        const input = this.inputs.get(port);
        // Until the swap, only the run in charge gets messages.
        if (owner.phase !== "in charge" || input?.connection !== "open") return;
        if (bytes[0] !== SYSEX || sysexEnabled)
          fire(owner, input, input.onmidimessage, "midimessage", { data: Uint8Array.from(bytes), timeStamp });
      },
    };
    updatePorts(false);
    midi.listeners.add(listener);
    owner.own(() => midi.listeners.delete(listener));
  }
}
