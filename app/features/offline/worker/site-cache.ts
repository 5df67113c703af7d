import type { Release, SiteFile } from "../release";

export const PAGE = "index.html";

/** The build names these after their content, so they are the same in whichever release they are found. */
export const isImmutable = (path: string): boolean => path.startsWith("assets/");

const withoutHash = (url: string): string => url.replace(/-[\w-]{8}(?=\.\w+$)/, "");

/** One release's files in the browser's storage, beside those of older releases that open pages still need. */
export class SiteCache {
  readonly #release: Release;
  readonly #scope: string;
  /** Several copies of the site can share an origin. */
  readonly #prefix: string;
  readonly #name: string;
  readonly #writes = new Set<Promise<unknown>>();

  constructor(release: Release, scope: string) {
    this.#release = release;
    this.#scope = scope;
    this.#prefix = `attacca ${scope} `;
    this.#name = this.#prefix + release.id;
  }

  /**
   * Stores every file but the extras, and also the extras that an older release had. After a failure it resumes
   * where it stopped.
   */
  async fill(): Promise<void> {
    const others = await Promise.all((await this.#otherNames()).map(urlsIn));
    const had = new Set(others.flat().map(withoutHash));
    for (const { path, isExtra } of await this.missing()) {
      if (isExtra && !had.has(withoutHash(this.#scope + path))) continue;
      const known = isImmutable(path) ? await this.find(path) : undefined;
      const cache = isImmutable(path) ? "default" : "no-cache";
      await this.keep(path, known ?? (await fetch(this.#scope + path, { cache, priority: "low" })));
    }
  }

  async find(path: string): Promise<Response | undefined> {
    return caches.match(this.#scope + path, isImmutable(path) ? {} : { cacheName: this.#name });
  }

  /** Rejects if the answer is not that file of this release, or if there is no room. */
  keep(path: string, response: Response): Promise<void> {
    const write = this.#write(path, response).finally(() => this.#writes.delete(write));
    this.#writes.add(write);
    return write;
  }

  async missing(): Promise<SiteFile[]> {
    await Promise.allSettled(this.#writes);
    const kept = new Set(await urlsIn(this.#name));
    return this.#release.files.filter(({ path }) => !kept.has(new URL(path, this.#scope).href));
  }

  async dropOtherReleases(): Promise<void> {
    for (const name of await this.#otherNames()) await caches.delete(name);
  }

  async #write(path: string, response: Response): Promise<void> {
    const blob = await response.blob();
    const type = response.headers.get("content-type") ?? "";
    // A host may answer with an older page than its worker, or with some page for any file that it lacks.
    const isRight =
      path === PAGE ? (await blob.text()).includes(this.#release.entry) : !type.startsWith("text/html");
    if (response.status !== 200 || !isRight)
      throw new Error(`The server does not have this release's ${path}.`);
    // A new response, because a browser refuses a redirected one as a page.
    const headers = { "content-type": type, "content-length": String(blob.size) };
    await (await caches.open(this.#name)).put(this.#scope + path, new Response(blob, { headers }));
  }

  async #otherNames(): Promise<string[]> {
    return (await caches.keys()).filter((name) => name.startsWith(this.#prefix) && name !== this.#name);
  }
}

async function urlsIn(name: string): Promise<string[]> {
  return (await (await caches.open(name)).keys()).map(({ url }) => url);
}
