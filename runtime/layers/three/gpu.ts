import type * as THREE from "three";
import { type Settings, settingsOf, type Three } from "./renderer-settings";

export interface GpuHost {
  /**
   * Whether this stage is shown. If not, nothing is compiled or rendered, since that would only slow the visible one.
   */
  readonly isSeen: boolean;
  /** Runs `body` for no owner, so that the listeners it adds outlive the run. */
  outside(body: () => void): void;
  /** Runs work that may wait seconds for the graphics driver, so that it is not taken for a hang. */
  waitForGraphics<Result>(work: () => Result): Result;
  warn(message: string): void;
}

/** One user of the shared renderer, with its own settings. */
export interface GpuUser {
  settings?: Settings;
}

const NO_WEBGL =
  "3D needs WebGL 2, and this browser gives none. Turn on hardware acceleration in its settings, or restart it.";
const LOST =
  "The graphics card dropped the 3D picture (WebGL context lost), so it is being started again. " +
  "If this keeps happening, draw less.";
const RETRY_MS = 1000;

/**
 * The one WebGL context and three.js renderer, which all runs share. So a swap allocates neither, and finds
 * its shaders compiled. Each user has settings of its own.
 */
export class Gpu {
  #renderer: THREE.WebGLRenderer | undefined;
  #defaults!: Settings;
  #user: GpuUser | undefined;
  #refusedMs = -Infinity;
  #shaderError: string | undefined;
  readonly #brokenPrograms = new WeakSet<WebGLProgram>();

  constructor(
    readonly three: Three,
    readonly host: GpuHost,
  ) {}

  /** The renderer, with this user's settings. It throws if WebGL cannot be had. */
  rendererFor(user: GpuUser): THREE.WebGLRenderer {
    if (this.#renderer?.getContext().isContextLost()) {
      this.#putAside();
      this.#renderer.dispose();
      this.#renderer = undefined;
      this.host.warn(LOST);
    }
    if (!this.#renderer) this.host.outside(() => this.host.waitForGraphics(() => this.#start()));
    const renderer = this.#renderer!;
    if (user !== this.#user) {
      this.#putAside();
      this.#user = user;
      (user.settings ?? this.#defaults)(renderer);
    }
    return renderer;
  }

  /** Call it when the user has ended, so that nothing of its run stays reachable. */
  forget(user: GpuUser): void {
    if (user !== this.#user) return;
    this.#putAside();
    this.#renderer!.setRenderTarget(null);
  }

  /** three.js would log a shader's mistake and leave its object out. Here it fails the frame, and so the run. */
  throwShaderError(): void {
    const log = this.#shaderError;
    this.#shaderError = undefined;
    if (log !== undefined) throw new Error(`A shader does not compile. ${log}`);
  }

  /** The compiled shaders that a material uses, if they work. */
  programOf(material: THREE.Material): object | undefined {
    const { properties } = this.#renderer ?? {};
    if (!properties?.has(material)) return undefined;
    const { currentProgram } = properties.get(material) as { currentProgram?: { program: WebGLProgram } };
    return currentProgram && !this.#brokenPrograms.has(currentProgram.program) ? currentProgram : undefined;
  }

  #putAside(): void {
    if (this.#user) this.#user.settings = settingsOf(this.three, this.#renderer!);
    this.#user = undefined;
  }

  #start(): void {
    if (performance.now() - this.#refusedMs < RETRY_MS) throw new Error(NO_WEBGL);
    const canvas = document.createElement("canvas");
    // The buffer is preserved for sketches that turn `autoClear` off.
    const context = canvas.getContext("webgl2", {
      antialias: true,
      stencil: true,
      preserveDrawingBuffer: true,
    });
    if (!context) {
      this.#refusedMs = performance.now();
      throw new Error(NO_WEBGL);
    }
    const renderer = new this.three.WebGLRenderer({ canvas, context });
    this.#renderer = renderer;
    this.#defaults = settingsOf(this.three, renderer);
    renderer.debug.onShaderError = (gl, program, ...shaders) => {
      this.#brokenPrograms.add(program);
      const logs = shaders.map((shader) => explain(gl.getShaderInfoLog(shader), gl.getShaderSource(shader)));
      this.#shaderError ??= logs.join(" ").trim() || (gl.getProgramInfoLog(program) ?? "");
    };
  }
}

/** The log counts lines of the source as three.js has expanded it, so the line is quoted instead. */
function explain(log: string | null, source: string | null): string {
  const [, line, message] = /ERROR: \d+:(\d+): (.*)/.exec(log ?? "") ?? [];
  return message ? `${message}, in: ${source?.split("\n")[Number(line) - 1]?.trim()}` : "";
}
