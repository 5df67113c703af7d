import { Bank } from "../../../../runtime/soundfont/bank";

/** What takes real time, and says with a promise when it is done. */
const SLOW_METHODS = [
  [Blob.prototype, "arrayBuffer", "bytes", "text"],
  [Response.prototype, "arrayBuffer", "blob", "json", "text"],
  [self, "createImageBitmap", "fetch"],
  [HTMLImageElement.prototype, "decode"],
  [OffscreenCanvas.prototype, "convertToBlob"],
  [BaseAudioContext.prototype, "decodeAudioData"],
  [OfflineAudioContext.prototype, "startRendering"],
  [Worklet.prototype, "addModule"],
  [Bank.prototype, "load", "warm"],
];

function wrap(holder, name, wrapper) {
  const original = holder[name];
  if (!original) throw new Error(`The harness waits for "${name}", and there is no such method.`);
  holder[name] = function (...args) {
    return wrapper(this, original.apply(this, args));
  };
}

/** Knows what other threads are doing for the frame, so that stepped time can stand still until they are done. */
export class BackgroundWork {
  readonly #pending = new Set<Promise<unknown>>();
  readonly #banks = new Set<Bank>();
  readonly #tasks = new MessageChannel();

  /** The rendering of `stepped` is no background work: it ends with the frame. */
  constructor(stepped: BaseAudioContext) {
    stepped.startRendering = stepped.startRendering.bind(stepped);
    for (const [holder, ...names] of SLOW_METHODS)
      for (const name of names) wrap(holder, name, (_, promise) => this.add(promise));
    wrap(Bank.prototype, "load", (bank, loading) => loading.then(() => void this.#banks.add(bank)));
    wrap(Bank.prototype, "dispose", (bank) => void this.#banks.delete(bank));
    this.#watchImages();
    this.#watchWorkers();
  }

  /** The answer settles as `work` does, and is the caller's to handle. */
  add<Result>(work: Promise<Result>): Promise<Result> {
    const done = work.catch(() => {}).then(() => this.#pending.delete(done));
    this.#pending.add(done);
    return work.then((result) => result);
  }

  /** Settles when nothing more can happen unless time goes on. */
  async finished(): Promise<void> {
    do {
      await Promise.all(this.#pending);
      await new Promise((resolve) => {
        this.#tasks.port1.onmessage = resolve;
        this.#tasks.port2.postMessage(null);
      });
    } while (this.#pending.size > 0);
  }

  /** Settles when the SoundFonts' worklets have all that was sent to them, and have answered it. */
  async banksSettled(): Promise<void> {
    if (this.#banks.size === 0) return;
    await Promise.all([...this.#banks].map((bank) => bank.settled()));
    await this.finished();
  }

  /** The sandbox would give a listener to the run whose code is executing, and remove it with that run. */
  readonly #listen = EventTarget.prototype.addEventListener;

  #until(target: EventTarget, ...types: string[]): void {
    void this.add(
      new Promise((resolve) => {
        for (const type of types) this.#listen.call(target, type, resolve, { once: true });
      }),
    );
  }

  #watchImages(): void {
    const { set } = Object.getOwnPropertyDescriptor(HTMLImageElement.prototype, "src");
    const watch = (image) => image.complete || this.#until(image, "load", "error");
    Object.defineProperty(HTMLImageElement.prototype, "src", {
      set(address) {
        set.call(this, address);
        watch(this);
      },
    });
  }

  /** A worker is taken to be at work from a message until its answer. */
  #watchWorkers(): void {
    wrap(Worker.prototype, "postMessage", (worker) => this.#until(worker, "message", "error", "terminated"));
    wrap(Worker.prototype, "terminate", (worker) => void worker.dispatchEvent(new Event("terminated")));
  }
}
