import type { FolderEntry, Listing } from "./listing";

/** The server is there, but will not show the folder. */
export class FolderRefused extends Error {}

/** Asks the `attacca` command about the watched folder; cli/folder/folder-files.ts is the other end. */
export class FolderClient {
  constructor(private readonly url: string) {}

  /** Waits until the folder differs from a revision, or the server has waited long enough. */
  async listingAfter(revision: string): Promise<Listing> {
    // Without `no-store`, two tabs that ask the same would queue.
    const response = await fetch(`${this.url}?after=${revision}`, { cache: "no-store" });
    if (response.status === 403) throw new FolderRefused(await response.text());
    if (!response.ok) throw new Error(`The server answered ${response.status}.`);
    return (await response.json()) as Listing;
  }

  /** Returns undefined if the file has changed since it was listed, or cannot be read. */
  async read({ path, version }: FolderEntry): Promise<Blob | undefined> {
    try {
      const response = await fetch(`${this.url}${encodeURIComponent(path)}?version=${version}`);
      return response.ok ? await response.blob() : undefined;
    } catch {
      return undefined;
    }
  }
}

/** The client for the folder that this page's server watches, if it watches one. */
export function findWatchedFolder(): FolderClient | undefined {
  const mark = document.querySelector<HTMLMetaElement>('meta[name="attacca-folder"]');
  return mark ? new FolderClient(mark.content) : undefined;
}
