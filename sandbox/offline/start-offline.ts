import { createCommands } from "../engine/commands";
import type { SandboxCommands } from "../protocol/commands";
import type { OfflineCommands } from "../protocol/offline";
import type { Report } from "../protocol/reports";
import { Reporter } from "../engine/reporter";
import { OfflinePlayer } from "./offline-player";
import type { ExportContext } from "./export-context";

/** Makes this frame one that is neither seen nor heard, and moves only when the page says so. */
export function startOffline(
  audio: ExportContext,
  nowMs: () => number,
  send: (report: Report) => void,
  onTick: (listener: () => void) => void,
): SandboxCommands & OfflineCommands {
  const player: OfflinePlayer = new OfflinePlayer(self, audio, nowMs, () => reporter.heartbeat(), send);
  const reporter = new Reporter(player.engine, send, nowMs);
  onTick(() => {
    player.engine.guard.startTurn();
    reporter.heartbeat();
  });
  return {
    ...createCommands(player.engine, reporter),
    begin: (program, job) => player.begin(program, job),
    advance: () => player.advance(),
  };
}
