/**
 * Runs before the page's scripts, and gives it a Web MIDI system as the specification describes one.
 * `window.fakeMidi` plugs, unplugs and plays its inputs, and sets how the next request for access is answered.
 */
export function installFakeMidi({ inputs = [], answer = "grant" } = {}) {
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

  class Input extends Target {
    type = "input";
    manufacturer = "Test";
    version = "1";
    state = "connected";
    connection = "closed";

    constructor(name) {
      super("statechange", "midimessage");
      this.id = this.name = name;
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

  const known = new Map(inputs.map((name) => [name, new Input(name)]));
  for (const [name, input] of known) access.inputs.set(name, input);

  window.fakeMidi = {
    answer,
    plug(name) {
      const input = known.get(name) ?? known.set(name, new Input(name)).get(name);
      access.inputs.set(name, input);
      input.change({ state: "connected", connection: input.connection === "closed" ? "closed" : "open" });
    },
    unplug(name) {
      const input = known.get(name);
      access.inputs.delete(name);
      input.change({ state: "disconnected", connection: input.connection === "open" ? "pending" : "closed" });
    },
    send(name, bytes) {
      const input = known.get(name);
      if (input.connection !== "open") return;
      input.dispatchEvent(Object.assign(new Event("midimessage"), { data: Uint8Array.from(bytes) }));
    },
  };

  if (answer === "unsupported") return void delete Navigator.prototype.requestMIDIAccess;
  Navigator.prototype.requestMIDIAccess = async () => {
    if (window.fakeMidi.answer === "deny") throw new DOMException("Permission denied", "NotAllowedError");
    return window.fakeMidi.answer === "pend" ? new Promise(() => {}) : access;
  };
}
