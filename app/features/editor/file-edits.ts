import type { SketchDocument } from "../../document/sketch-document.svelte";
import { applyChanges, type SourceChange, type TextEdit } from "../../document/sketch/edits";
import type { Notices } from "../../ui/notices.svelte";

/** Gives a file its whole text, and adds the file if it is new. */
export function setFile(doc: SketchDocument, name: string, text: string): void {
  doc.replaceFiles({ ...doc.sketch.files, [name]: text });
}

/**
 * Passes on Monaco's edits, which gave `text` there. They do not fit the document's text if Monaco has changed its
 * line ends or dropped a byte-order mark, and then `text` is taken whole.
 */
export function editFile(doc: SketchDocument, file: string, edits: TextEdit[], text: string): void {
  const { files } = doc.sketch;
  const changes: SourceChange[] = [{ kind: "text", file, edits }];
  let doFit: boolean;
  try {
    doFit = applyChanges(files, changes)[file] === text;
  } catch {
    doFit = false;
  }
  if (doFit && text !== files[file]) doc.edit(changes);
  else setFile(doc, file, text);
}

export function renameFile(doc: SketchDocument, oldName: string, newName: string): void {
  const entries = Object.entries(doc.sketch.files);
  doc.replaceFiles(
    Object.fromEntries(entries.map(([name, text]) => [name === oldName ? newName : name, text])),
  );
}

/**
 * Deletes at once, and offers the file back while its sketch stays open. `restored` is told the name that it then
 * has.
 */
export function deleteFile(
  doc: SketchDocument,
  name: string,
  notices: Notices,
  restored: (name: string) => void,
): void {
  const { [name]: text = "", ...others } = doc.sketch.files;
  doc.replaceFiles(others);
  const restore = (): void => {
    let freeName = name;
    while (Object.hasOwn(doc.sketch.files, freeName)) freeName = `old-${freeName}`;
    setFile(doc, freeName, text);
    restored(freeName);
  };
  notices.show({
    topic: `deleted file ${name}`,
    text: `${name} was deleted.`,
    action: { label: "Undo", perform: restore },
    endsWithSketch: true,
  });
}
