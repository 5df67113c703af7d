import { RECEIVER } from "../protocol/inputs";

/** What a device's port brings, as something that tracks can be made of. It outlives runs. */
export interface Feed {
  /** Settles when there is something to show or to hear. */
  connect(port: MessagePort): Promise<void>;
  /** Returns a new track, if the context can have one, and a function that ends it. */
  open(): { track?: MediaStreamTrack; node?: AudioNode; close(): void };
}

export class MicrophoneFeed implements Feed {
  readonly #output: GainNode;
  #receiver: Promise<AudioWorkletNode> | undefined;

  constructor(
    private readonly context: AudioContext,
    private readonly processor: () => Promise<Blob>,
  ) {
    this.#output = new GainNode(context);
  }

  async connect(port: MessagePort): Promise<void> {
    this.#receiver ??= this.#createReceiver();
    this.#receiver.catch(() => (this.#receiver = undefined));
    (await this.#receiver).port.postMessage(port, [port]);
  }

  open(): ReturnType<Feed["open"]> {
    const node = this.#output.connect(new GainNode(this.context));
    // An export's context has no streams.
    const destination = this.context.createMediaStreamDestination?.() as
      MediaStreamAudioDestinationNode | undefined;
    if (destination) node.connect(destination);
    return {
      track: destination?.stream.getAudioTracks()[0],
      node,
      close: () => this.#output.disconnect(node),
    };
  }

  async #createReceiver(): Promise<AudioWorkletNode> {
    const text = await (await this.processor()).text();
    // A frame without an origin may not load a worklet from a blob.
    await this.context.audioWorklet.addModule(
      `data:text/javascript;charset=utf-8,${encodeURIComponent(text)}`,
    );
    const receiver = new AudioWorkletNode(this.context, RECEIVER, {
      numberOfInputs: 0,
      outputChannelCount: [2],
    });
    receiver.connect(this.#output);
    return receiver;
  }
}

export class CameraFeed implements Feed {
  readonly #screen: CanvasRenderingContext2D;

  constructor(document: Document) {
    this.#screen = Object.assign(document.createElement("canvas"), { width: 640, height: 480 }).getContext(
      "2d",
    )!;
  }

  connect(port: MessagePort): Promise<void> {
    const { canvas } = this.#screen;
    return new Promise((resolve) => {
      // The page sends nothing in place of a bitmap when it turns the camera off.
      port.onmessage = ({ data: bitmap }: MessageEvent<ImageBitmap | undefined>) => {
        resolve();
        if (!bitmap) return this.#screen.fillRect(0, 0, canvas.width, canvas.height);
        if (canvas.width !== bitmap.width || canvas.height !== bitmap.height)
          Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
        this.#screen.drawImage(bitmap, 0, 0);
        bitmap.close();
        port.postMessage("shown");
      };
    });
  }

  open(): ReturnType<Feed["open"]> {
    const { canvas } = this.#screen;
    const [track] = canvas.captureStream().getVideoTracks();
    // A new track has no frame until the canvas is painted.
    this.#screen.drawImage(canvas, 0, 0);
    return { track, close() {} };
  }
}
