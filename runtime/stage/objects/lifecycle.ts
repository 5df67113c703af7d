import type { AnimatableStatus } from "../render-context";

/** When an object was attacked and released. Everything else follows from the clock. */
export class Lifecycle {
  attackValue = 0;
  attackedAtMs: number | null = null;
  /** The latest release. It is ahead of the clock while `sustain` delays it. */
  releasedAtMs: number | null = null;
  releaseMs = 0;
  /** Attacked, and not let go since. */
  held = false;

  attack(velocity: number, nowMs: number): void {
    this.attackValue = velocity;
    this.attackedAtMs = nowMs;
    this.held = true;
  }

  release(atMs: number, durationMs: number): void {
    if (!this.held) return;
    this.held = false;
    this.releasedAtMs = atMs;
    this.releaseMs = durationMs;
  }

  /** Shifts the recorded times, so that the attack is at `nowMs`. */
  beginAt(nowMs: number): void {
    if (this.attackedAtMs === null) return;
    if (this.releasedAtMs !== null) this.releasedAtMs += nowMs - this.attackedAtMs;
    this.attackedAtMs = nowMs;
  }

  statusAt(nowMs: number): AnimatableStatus {
    if (this.held) return "sustained";
    if (this.releasedAtMs === null) return "idle";
    if (nowMs < this.releasedAtMs) return "sustained";
    return nowMs < this.releasedAtMs + this.releaseMs ? "releasing" : "released";
  }

  releaseFactorAt(nowMs: number): number {
    const status = this.statusAt(nowMs);
    if (status === "releasing") return 1 - (nowMs - this.releasedAtMs!) / this.releaseMs;
    return status === "sustained" ? 1 : 0;
  }

  timeAttacked(originMs: number): number | null {
    return this.attackedAtMs === null ? null : Math.max(0, this.attackedAtMs - originMs);
  }

  timeReleased(originMs: number, nowMs: number): number | null {
    if (this.releasedAtMs === null || this.releasedAtMs > nowMs) return null;
    const time = Math.max(0, this.releasedAtMs - originMs);
    // After a new attack, the last release is given only if it is earlier than the attack. Otherwise `animate` would
    // follow the release.
    return this.held && time >= this.timeAttacked(originMs)! ? null : time;
  }
}
