import * as v from "valibot";
import { Library } from "../document/library/library.svelte";
import { SketchDocument } from "../document/sketch-document.svelte";
import { Preference } from "../document/storage/preference.svelte";
import { SafeStorage } from "../document/storage/safe-storage";
import { Appearance } from "../features/appearance/appearance.svelte";
import { EditorView } from "../features/editor/editor-view.svelte";
import { Exporter } from "../features/export/exporter.svelte";
import { Guide } from "../features/learn/guide.svelte";
import { LibraryActions } from "../features/library/library-actions";
import { OfflineCopy } from "../features/offline/offline-copy.svelte";
import { SetList } from "../features/perform/set-list/set-list.svelte";
import { LiveSketch } from "../playback/live-sketch";
import { createStageParts, type StageParts } from "./stage-parts";

/** The IDE's parts. Only the shell sees them all, and it gives each feature those that it needs. */
export interface IdeParts extends StageParts {
  readonly doc: SketchDocument;
  readonly live: LiveSketch;
  readonly view: EditorView;
  readonly actions: LibraryActions;
  readonly setList: SetList;
  readonly exporter: Exporter;
  readonly guide: Guide;
  readonly appearance: Appearance;
  readonly offlineCopy: OfflineCopy;
  readonly runsAsYouType: Preference<boolean>;
  /** Opens dropped or chosen files as workshops, sketches or assets. */
  receive(files: File[]): Promise<void>;
}

/** Call it while a component starts. */
export function createIdeParts(): IdeParts {
  const storage = new SafeStorage();
  const stageParts = createStageParts(storage);
  const { commands, notices, runner } = stageParts;

  const library = new Library(storage, new SafeStorage(() => sessionStorage), notices, {
    download: () => void actions.download(doc.sketch),
    lacksAssets: () => doc.assets.isUnsaved,
  });
  const doc: SketchDocument = new SketchDocument(library, notices);
  const runsAsYouType = new Preference(storage, "run-as-you-type", v.boolean(), false);
  const live = new LiveSketch(doc, runner, () => runsAsYouType.value);
  const view = new EditorView(doc);
  const actions: LibraryActions = new LibraryActions(doc, notices);
  const setList = new SetList(storage, { doc, runner, live, notices, reveal: view.reveal });

  commands.forgedKeyGuard.isSketchUntrusted = () => Boolean(doc.sketch.foreign) && !setList.current;
  addEventListener("hashchange", () => void doc.followLink());
  addEventListener("storage", ({ key }) => setList.followStorage(key));
  addEventListener("pagehide", () => void doc.save());
  document.addEventListener("visibilitychange", () => void doc.save());

  const guide = new Guide({
    doc,
    notices,
    commands,
    async runAgain() {
      if (!runner.isHeldBack) await live.run();
    },
  });
  return {
    ...stageParts,
    doc,
    live,
    view,
    actions,
    setList,
    guide,
    runsAsYouType,
    exporter: new Exporter(runner, doc, notices),
    appearance: new Appearance(),
    offlineCopy: new OfflineCopy(notices),
    receive: async (files) => actions.receive(await guide.receive(files)),
  };
}
