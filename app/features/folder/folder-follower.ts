import { keyOf } from "../../../runtime/assets/key";
import type { AssetFile } from "../../../sandbox/protocol/commands";
import type { SketchDocument } from "../../document/sketch-document.svelte";
import { MAIN_FILE } from "../../document/sketch/file-rules";
import { hashText } from "../../document/sketch/hash-text";
import { createSketch, sameFiles } from "../../document/sketch/sketch";
import type { Notices } from "../../ui/notices.svelte";
import { type FolderClient, FolderRefused } from "./folder-client";
import { FolderReader, type FolderSketch } from "./folder-reader";
import type { Listing } from "./listing";

const RETRY_MS = 500;
const MOST_WARNINGS = 3;
const LOST = "The attacca command does not answer, so saves are not followed. Start it again, and they are.";

type SavedFolder = FolderSketch & Pick<Listing, "id" | "name" | "revision">;

const versionsOf = (assets: AssetFile[]): string =>
  JSON.stringify(assets.map(({ name, version }) => [name, version]));

/**
 * Swaps the watched folder's sketch in at every save, for as long as the IDE shows that sketch unchanged.
 * It never writes to the disk, and never replaces what the user typed. It lasts as long as the page.
 */
export class FolderFollower {
  readonly #doc: SketchDocument;
  readonly #notices: Notices;
  readonly #run: () => Promise<unknown>;
  readonly #client: FolderClient;
  readonly #reader: FolderReader;
  /** `#saved` is what the disk holds, and `#shown` is what was last put into the IDE. */
  #saved: SavedFolder | undefined;
  #shown: SavedFolder | undefined;
  #isPaused = false;
  #revision = "";
  #trouble = "";

  /** `run` runs the open sketch. */
  constructor(client: FolderClient, doc: SketchDocument, notices: Notices, run: () => Promise<unknown>) {
    this.#doc = doc;
    this.#notices = notices;
    this.#run = run;
    this.#client = client;
    this.#reader = new FolderReader((entry) => client.read(entry));
  }

  /** Settles when the first run has, or when there is a reason why there is none. */
  start(): Promise<void> {
    return new Promise((started) => void this.#follow(started));
  }

  /** Call it whenever the IDE's sketch has changed. */
  compare(): void {
    const isPaused = !this.#mayReplace();
    if (isPaused === this.#isPaused) return;
    this.#isPaused = isPaused;
    if (isPaused) return this.#offerReturn();
    this.#notices.dismiss("folder");
    if (this.#saved) void this.#take(this.#saved);
  }

  async #follow(started: (run?: Promise<void>) => void): Promise<void> {
    for (;;) {
      try {
        const listing = await this.#client.listingAfter(this.#revision);
        if (listing.revision === this.#revision) continue;
        const reading = await this.#reader.read(listing);
        if (!("unread" in reading)) {
          this.#revision = listing.revision;
          this.#tell("problem" in reading ? reading.problem : summarise(reading.warnings));
          started("files" in reading ? this.#take({ ...listing, ...reading }) : undefined);
          continue;
        }
        // Most often it was only saved again, and the next listing has that.
        if (this.#revision === "") this.#tell(`${reading.unread} could not be read.`);
      } catch (error) {
        const isRefused = error instanceof FolderRefused;
        this.#tell(isRefused ? error.message : LOST);
        // The server refuses the folder under a foreign host name, but not the site. So the ordinary playground starts.
        if (isRefused) return started(this.#shown ? undefined : this.#doc.start());
        started();
      }
      if (this.#revision === "") await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
      this.#revision = "";
    }
  }

  async #take(saved: SavedFolder): Promise<void> {
    this.#saved = saved;
    const shown = this.#shown;
    if (!this.#mayReplace()) return this.#offerReturn();
    if (shown?.id !== saved.id) return this.#open(saved);

    const hasNewAssets = versionsOf(saved.assets) !== versionsOf(shown.assets);
    // A listing that follows a lost connection is no save, and must not end a Stop.
    if (saved.revision === shown.revision && !hasNewAssets) return;
    this.#shown = saved;
    const fromDisk = new Set([...shown.assets, ...saved.assets].map(({ name }) => keyOf(name)));
    const dropped = this.#doc.assets.files.filter(({ name }) => !fromDisk.has(keyOf(name)));
    this.#doc.followDisk(saved.files, hasNewAssets ? [...dropped, ...saved.assets] : undefined);
    await this.#run();
  }

  async #open(saved: SavedFolder): Promise<void> {
    const { id, files, assets } = saved;
    this.#shown = saved;
    await this.#doc.open(
      createSketch({ id: `folder-${id}`, origin: "new", seed: hashText(id), files }),
      assets,
    );
  }

  #mayReplace(): boolean {
    return sameFiles(this.#doc.sketch.files, this.#shown?.files ?? { [MAIN_FILE]: "" });
  }

  #offerReturn(): void {
    if (!this.#saved) return;
    this.#notices.show({
      topic: "folder",
      text: `This is no longer the sketch in "${this.#saved.name}", so saves there wait. What you type here goes to your library, not to the disk.`,
      action: { label: "Back to the folder", perform: () => void this.#open(this.#saved!) },
    });
  }

  /** Says each thing once, so that what the user has dismissed does not come back at every save. */
  #tell(text: string): void {
    if (text === this.#trouble) return;
    this.#trouble = text;
    if (text) this.#notices.show({ topic: "folder-trouble", text });
    else this.#notices.dismiss("folder-trouble");
  }
}

function summarise(warnings: string[]): string {
  const more = warnings.length - MOST_WARNINGS;
  return [...warnings.slice(0, MOST_WARNINGS), ...(more > 0 ? [`And ${more} more.`] : [])].join(" ");
}
