export interface SiteFile {
  /** Relative to the site. */
  path: string;
  bytes: number;
  /** Whether it is stored only once it has been used, or asked for. */
  isExtra: boolean;
}

/** One build of the site, as scripts/offline.ts describes it to the service worker. */
export interface Release {
  id: string;
  /** The page's own script. Its name changes with any of the code. */
  entry: string;
  files: SiteFile[];
}

/** A page sends this with a port, and gets a `CacheReport` on it. */
export interface CacheQuery {
  /** The address of the script that the page started from. */
  entryUrl: string;
}

export interface CacheReport {
  /** Whether the service worker is of the same release as the page. */
  isCurrent: boolean;
  missing: SiteFile[];
}
