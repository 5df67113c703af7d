import type { Size } from "../stage/drawing/geometry";
import type { Stage } from "../stage/stage";
import { FrameLimiter } from "../stage/timeline/frame-limiter";
import { Compositor } from "./compositor";

const FPS = 30;
const MOST_PIXELS = 1920 * 1080;
/** Sharp edges on flat colours need more than camera pictures do. */
const BITS_PER_PIXEL = 0.2;
const LEAST_VIDEO_BITS = 3e6;
/** The length of each piece of the recording. At most this much is lost if the sandbox hangs. */
const PIECE_MS = 250;
/** A picture that is slow to copy is copied more seldom, so that it takes at most this share of the time. */
const COPYING_SHARE = 0.3;

export interface RecorderHost {
  nowMs(): number;
  /** Is called with each piece of the recording. Together they make one file. */
  recorded(piece: Blob, isLast: boolean): void;
}

/** Encoders want even sides. */
function videoSizeOf({ width, height }: Size): Size {
  const scale = Math.min(1, Math.sqrt(MOST_PIXELS / (width * height)));
  const even = (side: number): number => Math.max(16, 2 * Math.floor((side * scale) / 2));
  return { width: even(width), height: even(height) };
}

/** Records the stage and the sound until it is stopped. It knows nothing of runs, so it goes on across swaps. */
export class Recorder {
  readonly size: Size;
  readonly #compositor: Compositor;
  readonly #target: CanvasRenderingContext2D;
  readonly #recorder: MediaRecorder;
  readonly #stopped: Promise<void>;
  readonly #limiter = new FrameLimiter();
  #paintDueMs = 0;
  #markupDueMs = 0;

  constructor(
    stage: Stage,
    sound: AudioNode,
    private readonly host: RecorderHost,
    mimeType: string,
    size?: Size,
  ) {
    this.#compositor = new Compositor(stage);
    this.size = videoSizeOf(size ?? this.#compositor.size);
    const canvas = Object.assign(document.createElement("canvas"), this.size);
    this.#target = canvas.getContext("2d", { alpha: false })!;

    // The picture shows what is heard, so the sound is held back by as much as the speakers hold it.
    const context = sound.context as AudioContext;
    const delay = new DelayNode(context, { delayTime: context.baseLatency + (context.outputLatency || 0) });
    const outlet = context.createMediaStreamDestination();
    const tracks = [...canvas.captureStream().getTracks(), ...outlet.stream.getTracks()];
    const recorder = new MediaRecorder(new MediaStream(tracks), {
      mimeType,
      audioBitsPerSecond: 192_000,
      videoBitsPerSecond: Math.max(LEAST_VIDEO_BITS, canvas.width * canvas.height * FPS * BITS_PER_PIXEL),
      // A player can seek only to key frames.
      videoKeyFrameIntervalDuration: 2000,
    } as MediaRecorderOptions);
    this.#recorder = recorder;
    recorder.ondataavailable = ({ data }) => host.recorded(data, false);
    this.#stopped = new Promise((resolve) => {
      recorder.onstop = () => {
        sound.disconnect(delay);
        for (const track of tracks) track.stop();
        host.recorded(new Blob(), true);
        resolve();
      };
    });
    recorder.start(PIECE_MS);
    sound.connect(delay).connect(outlet);
  }

  /** Call it each time that the stage has been drawn. */
  frame(): void {
    const { nowMs } = this.host;
    const startMs = nowMs();
    if (this.#recorder.state === "inactive" || startMs < this.#paintDueMs) return;
    if (!this.#limiter.admits(startMs, FPS)) return;
    if (startMs >= this.#markupDueMs) {
      this.#markupDueMs = Infinity;
      void this.#compositor.followMarkup().finally(() => (this.#markupDueMs = 2 * nowMs() - startMs));
    }
    this.#compositor.paint(this.#target);
    this.#paintDueMs = startMs + (nowMs() - startMs) / COPYING_SHARE;
  }

  /** Settles after the last piece. */
  stop(): Promise<void> {
    this.#recorder.stop();
    return this.#stopped;
  }
}
