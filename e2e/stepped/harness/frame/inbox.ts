import { CONSOLE_ENTRIES } from "../../../../sandbox/protocol/limits";
import type { LogEntry, Report } from "../../../../sandbox/protocol/reports";

const sameButForCount = (a: LogEntry, b: LogEntry) =>
  ["level", "text", "file", "line", "column"].every((field) => a[field] === b[field]);

/** Keeps the sandbox's reports, in bounded room but for the MIDI that nobody has taken. */
export class Inbox {
  /** As the console holds them: a line that repeats is there once, with its count. */
  logs: LogEntry[] = [];
  readonly midi: { port: string; bytes: number[]; atMs: number }[] = [];
  /** The last report of each kind. */
  readonly latest: { [Kind in Report["kind"]]?: Extract<Report, { kind: Kind }> } = {};

  add(report: Report): void {
    this.latest[report.kind] = report;
    if (report.kind === "logs") for (const entry of report.entries) this.#log(entry);
    if (report.kind === "midi")
      for (const message of report.messages) this.midi.push({ ...message, bytes: [...message.bytes] });
  }

  #log(entry: LogEntry): void {
    const last = this.logs.at(-1);
    if (last && sameButForCount(last, entry)) last.count += entry.count;
    else this.logs.push(entry);
    if (this.logs.length > CONSOLE_ENTRIES) this.logs.shift();
  }
}
