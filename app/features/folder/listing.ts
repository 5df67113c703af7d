/** One of a sketch's files on disk. */
export interface FolderEntry {
  /** Below the folder, with "/" between its parts. */
  path: string;
  kind: "source" | "asset";
  bytes: number;
  /** Changes when the file does. */
  version: string;
}

/** The watched folder, as the `attacca` command tells the page of it. */
export interface Listing {
  /** The same for as long as the folder stays where it is. */
  id: string;
  name: string;
  /** Changes when anything else here does. */
  revision: string;
  entries: FolderEntry[];
  /** The symbolic links, which are not followed. */
  links: string[];
  /** Why the folder holds no sketch, if it does not. */
  problem?: string;
}
