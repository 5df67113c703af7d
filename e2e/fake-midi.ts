/**
 * Runs before the page's scripts, and gives it a Web MIDI system as the specification describes one.
 * `window.fakeMidi` plugs, unplugs and plays its ports, keeps what they were `sent`, and sets how the next request for access is answered.
 */
export function installFakeMidi({ inputs = [], outputs = [], answer = "grant" } = {}) {
  if (window !== top) return;

  /** An event target with `on…` handlers. Setting one may have an effect, as opening a port does. */
  class Target extends EventTarget {
    constructor(...types) {
      super();
      for (const type of types) {
        let handler = null;
        this.addEventListener(type, (event) => handler?.call(this, event));
        Object.defineProperty(this, `on${type}`, {
          get: () => handler,
          set: (value) => {
            handler = value;
            if (value && type === "midimessage") this.open();
          },
        });
      }
    }
  }

  const access = Object.assign(new Target("statechange"), {
    inputs: new Map(),
    outputs: new Map(),
    sysexEnabled: false,
  });

  class Port extends Target {
    manufacturer = "Test";
    version = "1";
    state = "connected";
    connection = "closed";

    constructor(name, type) {
      super("statechange", "midimessage");
      Object.assign(this, { id: `${type}-${name}`, name, type });
    }

    send(data, timestamp = 0) {
      if (this.state !== "connected") throw new DOMException("Port is disconnected", "InvalidStateError");
      if (data[0] === 0xf0 && !access.sysexEnabled) throw new DOMException("No SysEx", "InvalidAccessError");
      window.fakeMidi.sent.push({
        port: this.name,
        bytes: [...data],
        ms: Math.max(timestamp, performance.now()),
        askedMs: timestamp,
      });
    }

    async open() {
      if (this.connection === "closed")
        this.change({ connection: this.state === "connected" ? "open" : "pending" });
      return this;
    }

    async close() {
      if (this.connection !== "closed") this.change({ connection: "closed" });
      return this;
    }

    change(changes) {
      Object.assign(this, changes);
      setTimeout(() => {
        for (const target of [this, access])
          target.dispatchEvent(Object.assign(new Event("statechange"), { port: this }));
      });
    }
  }

  const known = new Map(
    [
      ...inputs.map((name) => new Port(name, "input")),
      ...outputs.map((name) => new Port(name, "output")),
    ].map((port) => [port.name, port]),
  );
  for (const port of known.values()) access[`${port.type}s`].set(port.id, port);

  window.fakeMidi = {
    answer,
    sent: [],
    plug(name, type = "input") {
      const port = known.get(name) ?? known.set(name, new Port(name, type)).get(name);
      access[`${port.type}s`].set(port.id, port);
      port.change({ state: "connected", connection: port.connection === "closed" ? "closed" : "open" });
    },
    unplug(name) {
      const port = known.get(name);
      access[`${port.type}s`].delete(port.id);
      port.change({ state: "disconnected", connection: port.connection === "open" ? "pending" : "closed" });
    },
    send(name, bytes, timeStamp = performance.now()) {
      const input = known.get(name);
      if (input.connection !== "open" || (bytes[0] === 0xf0 && !access.sysexEnabled)) return;
      const event = Object.assign(new Event("midimessage"), { data: Uint8Array.from(bytes) });
      input.dispatchEvent(Object.defineProperty(event, "timeStamp", { value: timeStamp }));
    },
  };

  if (answer === "unsupported") return void delete Navigator.prototype.requestMIDIAccess;
  Navigator.prototype.requestMIDIAccess = async (options) => {
    if (window.fakeMidi.answer === "deny") throw new DOMException("Permission denied", "NotAllowedError");
    access.sysexEnabled ||= options?.sysex ?? false;
    return window.fakeMidi.answer === "pend" ? new Promise(() => {}) : access;
  };
}
