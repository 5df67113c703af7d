import { received } from "../../runtime/errors/received";
import { MOST_BARS } from "../../sandbox/protocol/limits";
import type { LogEntry, LoopEvent, RunOutcome } from "../../sandbox/protocol/reports";
import { faultInShape, type Files, MAIN_FILE } from "../document/sketch/file-rules";
import { exceededLimit } from "../document/sketch/limits";
import { wavFile } from "../playback/wav-file";
import type { IdeParts } from "./ide-parts";

/** `window.attacca`, which docs/installing.md describes. */
interface Remote {
  ready: Promise<void>;
  run(source: string | Files, options?: { at?: "now" | "bar" }): Promise<Pick<RunOutcome, "ok" | "problems">>;
  files(): Files;
  reset(): Promise<void>;
  midi(bytes: number[]): void;
  addAsset(name: string, bytes: Uint8Array): Promise<void>;
  logs(): Pick<LogEntry, "level" | "text" | "line">[];
  shareLink(): Promise<string>;
  events(fromBar: number, toBar: number): Promise<LoopEvent[]>;
  render(bars: number): Promise<Uint8Array>;
}

declare global {
  interface Window {
    attacca: Remote;
  }
}

const LAST_BAR = 1e9;

export function createRemote({ doc, live, runner, devices }: IdeParts, ready: Promise<void>): Remote {
  return {
    ready,
    async run(source, options) {
      const files = typeof source === "string" ? { [MAIN_FILE]: source } : source;
      const message = faultInShape(files) ?? exceededLimit(files) ?? faultInOptions(options);
      if (message) return { ok: false, problems: [{ message }] };
      const copy = { ...files };
      if (doc.arriving) await doc.arriving;
      doc.replaceFiles(copy);
      const { ok, problems } = await live.run({ at: options?.at });
      return { ok, problems };
    },
    files: () => ({ ...doc.sketch.files }),
    async reset() {
      if (doc.arriving) await doc.arriving;
      await runner.reset();
    },
    midi: (bytes) => devices.receive(checkedMessage(bytes), "remote"),
    async addAsset(name, bytes) {
      if (!ArrayBuffer.isView(bytes))
        throw new TypeError(`addAsset takes a Uint8Array, not ${received(bytes)}.`);
      if (doc.arriving) await doc.arriving;
      await doc.addAsset(name, new Blob([bytes as Uint8Array<ArrayBuffer>]));
    },
    logs: () =>
      runner.reports.log.lines.map(({ level, text, line }) => ({ level, text, ...(line && { line }) })),
    shareLink: async () => (await doc.share()).link,
    async events(fromBar, toBar) {
      const areBars = [fromBar, toBar].every((bar) => typeof bar === "number" && bar >= 0 && bar <= LAST_BAR);
      if (!areBars || toBar < fromBar || toBar - fromBar > MOST_BARS)
        throw new RangeError(
          `events() takes a first and a last bar from 0 up, at most ${MOST_BARS} apart, such as events(0, 4), not ${received(fromBar)} and ${received(toBar)}.`,
        );
      return runner.capture.events(fromBar, toBar);
    },
    async render(bars) {
      if (!Number.isInteger(bars) || bars < 1 || bars > MOST_BARS)
        throw new RangeError(
          `render() takes a whole number of bars from 1 to ${MOST_BARS}, not ${received(bars)}.`,
        );
      const file = await wavFile(runner.playOffline({ bars, withSound: true }, new AbortController().signal));
      return new Uint8Array(await file.arrayBuffer());
    },
  };
}

function faultInOptions(options: unknown): string | undefined {
  if (options === undefined || options === null) return undefined;
  if (typeof options !== "object")
    return `The options are an object such as { at: "bar" }, not ${received(options)}.`;
  const { at = "now" } = options as { at?: unknown };
  return at === "now" || at === "bar" ? undefined : `"at" is "now" or "bar", not ${received(at)}.`;
}

function checkedMessage(bytes: unknown): number[] {
  const advice = "midi() takes one message as bytes from 0 to 255, such as [144, 60, 100]";
  if (!Array.isArray(bytes) && !(bytes instanceof Uint8Array))
    throw new TypeError(`${advice}, not ${received(bytes)}.`);
  const message: number[] = [...bytes];
  const wrong = message.findIndex((byte) => !Number.isInteger(byte) || byte < 0 || byte > 255);
  if (wrong >= 0) throw new TypeError(`${advice}, but one is ${received(message[wrong])}.`);
  return message;
}
