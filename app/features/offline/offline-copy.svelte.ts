import type { Notices } from "../../ui/notices.svelte";
import type { CacheQuery, CacheReport, SiteFile } from "./release";

const WORKER_URL = "service-worker.js";
const ANSWER_WITHIN_MS = 120_000;
const CHECK = "Check the connection and the free space, and try again.";
const UNTRUSTED = "This browser keeps no offline copy of a site whose certificate it does not know.";

type OfflineState =
  | { kind: "unavailable" | "preparing" }
  | { kind: "failed"; why: string }
  | { kind: "fetching"; fraction: number }
  | { kind: "ready"; missingBytes: number };

const bytesOf = (files: SiteFile[]): number => files.reduce((sum, { bytes }) => sum + bytes, 0);

/** The page's side of the service worker, which keeps a copy of the site. It lasts as long as the page. */
export class OfflineCopy {
  state = $state.raw<OfflineState>({ kind: "serviceWorker" in navigator ? "preparing" : "unavailable" });
  readonly #notices: Notices;

  constructor(notices: Notices) {
    this.#notices = notices;
  }

  /** Call it once the stage is running, since it downloads the whole site. */
  start(): void {
    if (this.state.kind === "unavailable") return;
    navigator.serviceWorker.addEventListener(
      "controllerchange",
      () => void this.#attempt(() => this.#tookOver()),
    );
    addEventListener("online", () => void this.prepare());
    void this.prepare();
  }

  /** Makes sure of the service worker, and finds out what it holds. */
  prepare(): Promise<void> {
    return this.#attempt(async () => {
      if (this.state.kind === "failed") this.state = { kind: "preparing" };
      const registration = await navigator.serviceWorker.register(WORKER_URL);
      const { active, installing } = registration;
      installing?.addEventListener("statechange", () => {
        if (installing.state === "redundant" && !registration.active)
          this.state = { kind: "failed", why: `The playground could not be stored. ${CHECK}` };
      });
      if (!active) return;
      // The browser looks for a new version by itself too, but in its own time. Offline, this fails.
      registration.update().catch(() => undefined);
      await this.#askWorker();
    });
  }

  /** Fetches the SoundFont and the large libraries too. */
  fetchEverything(): Promise<void> {
    this.state = { kind: "fetching", fraction: 0 };
    return this.#attempt(async () => {
      const { missing } = await this.#askWorker();
      let bytes = 0;
      for (const file of missing) {
        await download(file.path, (length) => {
          this.state = { kind: "fetching", fraction: Math.min(1, (bytes += length) / bytesOf(missing)) };
        });
      }
      if ((await this.#askWorker()).missing.length > 0) throw new Error("Not everything could be stored");
      this.state = { kind: "ready", missingBytes: 0 };
    });
  }

  async #tookOver(): Promise<void> {
    const { isCurrent, missing } = await this.#askWorker();
    if (!isCurrent) {
      const text = "A new version of Attacca is ready. This page goes on as it is until you reload it.";
      this.#notices.show({
        topic: "update",
        text,
        action: { label: "Reload", perform: () => location.reload() },
      });
    }
    // What the first sketch loaded came before the service worker did.
    const loaded = performance.getEntriesByType("resource");
    const used = missing.filter(({ path }) => loaded.some(({ name }) => name.endsWith(path)));
    for (const { path } of used) await download(path);
    if (used.length > 0) await this.#askWorker();
  }

  async #askWorker(): Promise<CacheReport> {
    const { active } = await navigator.serviceWorker.ready;
    const { port1, port2 } = new MessageChannel();
    const entryUrl = document.querySelector<HTMLScriptElement>("script[type=module]")?.src ?? "";
    const report = await new Promise<CacheReport>((resolve, reject) => {
      port1.onmessage = ({ data }) => resolve(data as CacheReport);
      setTimeout(() => reject(new Error("The browser's storage does not answer")), ANSWER_WITHIN_MS);
      active?.postMessage({ entryUrl } satisfies CacheQuery, [port2]);
    }).finally(() => port1.close());
    if (this.state.kind !== "fetching") this.state = { kind: "ready", missingBytes: bytesOf(report.missing) };
    return report;
  }

  async #attempt(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      const { message } = error as Error;
      const why = /certificate/i.test(message) ? UNTRUSTED : `${message.replace(/\.$/, "")}. ${CHECK}`;
      this.state = { kind: "failed", why };
    }
  }
}

/** The service worker keeps what passes through it. */
async function download(path: string, count?: (bytes: number) => void): Promise<void> {
  const { ok, status, body } = await fetch(path);
  if (!ok || !body) throw new Error(`The server answered ${status}`);
  await body.pipeTo(new WritableStream({ write: (chunk: Uint8Array) => count?.(chunk.length) }));
}
