import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect } from "@playwright/test";

export const SAMPLE_RATE = 48_000;

/** A screen and a loudspeaker of their own, and the programs that run on them. Close it to end them all. */
export class Desktop {
  readonly folder = mkdtempSync(join(tmpdir(), "attacca-desktop-"));
  readonly #children = [];
  #heard = [];
  readonly #env = {
    ...process.env,
    HOME: this.folder,
    XDG_RUNTIME_DIR: this.folder,
    PULSE_SERVER: `unix:${this.folder}/pulse.socket`,
    LIBGL_ALWAYS_SOFTWARE: "1",
    NO_AT_BRIDGE: "1",
  };

  async open() {
    const screen = this.start("Xvfb", "-displayfd 1 -screen 0 1280x900x24 -nolisten tcp".split(" "));
    this.#env.DISPLAY = `:${String(await once(screen.stdout, "data")).trim()}`;
    this.start("pulseaudio", [
      ..."-n --exit-idle-time=-1 --use-pid-file=false".split(" "),
      `--load=module-null-sink sink_name=speakers rate=${SAMPLE_RATE}`,
      `--load=module-native-protocol-unix socket=${this.folder}/pulse.socket auth-anonymous=1`,
    ]);
    await expect.poll(() => existsSync(`${this.folder}/pulse.socket`)).toBe(true);
    const format = `--format=float32le --channels=1 --rate=${SAMPLE_RATE} --latency-msec=30`.split(" ");
    this.start("parec", ["--device=speakers.monitor", ...format]).stdout.on("data", (bytes) =>
      this.#heard.push(bytes),
    );
  }

  /** Each program leads a process group, so that its helpers end with it. */
  start(program, args, env = {}) {
    const child = spawn(program, args, {
      env: { ...this.#env, ...env },
      detached: true,
      stdio: ["ignore", "pipe", "ignore"],
    });
    child.on("error", () => {
      throw new Error(
        `${program} is not installed. On Debian, "node scripts/install-browsers.js" installs it.`,
      );
    });
    this.#children.push(child);
    return child;
  }

  /** What comes out of the loudspeaker in the coming seconds. */
  async listen(seconds) {
    this.#heard = [];
    const length = Math.round(seconds * SAMPLE_RATE);
    await expect
      .poll(() => Buffer.concat(this.#heard).length, { intervals: [50] })
      .toBeGreaterThan(4 * length + 8);
    return new Float32Array(new Uint8Array(Buffer.concat(this.#heard)).buffer, 0, length);
  }

  async close() {
    for (const child of this.#children.reverse().filter(({ pid, exitCode }) => pid && exitCode === null)) {
      process.kill(-child.pid, "SIGKILL");
      await once(child, "exit");
    }
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 5 });
  }
}
