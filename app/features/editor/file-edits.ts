import type { Workbench } from "../../document/sketch-document.svelte";

export function addFile(workbench: Workbench, name: string): void {
  workbench.edit(name, "");
}

export function renameFile(workbench: Workbench, oldName: string, newName: string): void {
  const entries = Object.entries(workbench.sketch.files);
  workbench.replaceFiles(
    Object.fromEntries(entries.map(([name, text]) => [name === oldName ? newName : name, text])),
  );
}

/** Deletes at once, and offers the file back for as long as its sketch stays open. */
export function deleteFile(workbench: Workbench, name: string): void {
  const { [name]: text = "", ...others } = workbench.sketch.files;
  workbench.replaceFiles(others);
  const restore = (): void => {
    let freeName = name;
    while (Object.hasOwn(workbench.sketch.files, freeName)) freeName = `old-${freeName}`;
    workbench.edit(freeName, text);
    workbench.activeFile = freeName;
  };
  workbench.notices.show({
    topic: `deleted file ${name}`,
    text: `${name} was deleted.`,
    action: { label: "Undo", perform: restore },
    endsWithSketch: true,
  });
}
