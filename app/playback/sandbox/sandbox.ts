import type { Command, SandboxFrame } from "./sandbox-frame";

/** A sandbox that is busy in a long loop cannot hear Stop; after this long it is given up. */
const PATIENCE_MS = 1000;

/** The place of the stage's sandbox. Commands wait here for whichever one has it, and a new one is given the settings. */
export class SandboxSlot {
  /** Nothing while the runtime cannot be fetched. */
  frame: Promise<SandboxFrame | undefined>;
  /** The last command of each kind. The one given last comes last. */
  readonly #settings = new Map<string, Command>();

  /** `disposed` is called whenever one has gone to make room for another. */
  constructor(
    private readonly open: (network: boolean) => Promise<SandboxFrame | undefined>,
    private readonly disposed: () => void,
  ) {
    this.frame = this.#openWithSettings(false);
  }

  get settings(): Command[] {
    return [...this.#settings.values()];
  }

  async send(command: Command): Promise<void> {
    await (await this.frame)?.ask(command);
  }

  /** Sends a command that later sandboxes are given too. */
  set(kind: string, command: Command): void {
    this.#settings.delete(kind);
    this.#settings.set(kind, command);
    void this.send(command);
  }

  setAgain(kind: string): void {
    const command = this.#settings.get(kind);
    if (command) void this.send(command);
  }

  forget(kindStart: string): void {
    for (const kind of this.#settings.keys()) if (kind.startsWith(kindStart)) this.#settings.delete(kind);
  }

  /** Sends a command that a busy sandbox may not keep waiting. */
  async insist(command: Command, giveUp: () => void): Promise<void> {
    const { frame } = this;
    await frame;
    const impatience = setTimeout(() => this.frame === frame && giveUp(), PATIENCE_MS);
    await this.send(command);
    clearTimeout(impatience);
  }

  /** `opened` is called before any waiting command reaches the new one. */
  replace(
    network: () => boolean,
    opened?: (frame?: SandboxFrame) => void,
  ): Promise<SandboxFrame | undefined> {
    return (this.frame = this.frame.then(async (old) => {
      old?.dispose();
      this.disposed();
      const frame = await this.#openWithSettings(network());
      await frame?.ask((sandbox) => sandbox.allowSound());
      opened?.(frame);
      return frame;
    }));
  }

  async #openWithSettings(network: boolean): Promise<SandboxFrame | undefined> {
    const frame = await this.open(network);
    for (const setting of this.settings) void frame?.ask(setting);
    return frame;
  }
}
