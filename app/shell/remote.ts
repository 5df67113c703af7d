import { received } from "../../runtime/errors/received";
import type { LogEntry, RunOutcome } from "../../sandbox/protocol/reports";
import { faultInShape, type Files, MAIN_FILE } from "../document/sketch/file-rules";
import { exceededLimit } from "../document/sketch/limits";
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
}

declare global {
  interface Window {
    attacca: Remote;
  }
}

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
