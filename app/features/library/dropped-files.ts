/** Gives the file the path that a chosen folder's files have. */
const inFolder = (file: File, path: string): File =>
  Object.defineProperty(file, "webkitRelativePath", { value: path });

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) =>
      (entry as FileSystemFileEntry).file(resolve, reject),
    );
    return [inFolder(file, entry.fullPath.slice(1))];
  }
  if (entry.name.startsWith(".") || entry.name === "node_modules") return [];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[] = [];
  // Each call gives the next hundred or so.
  for (;;) {
    const entries = await new Promise<FileSystemEntry[]>((resolve, reject) =>
      reader.readEntries(resolve, reject),
    );
    if (entries.length === 0) return files;
    files.push(...(await Promise.all(entries.map(filesIn))).flat());
  }
}

/** What was dropped, with all that lies in its folders. Call it during the event. Rejects with a message for the user. */
export async function droppedFiles({ items }: DataTransfer): Promise<File[]> {
  const reading = [...items].map(async (item) => {
    const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
    if (!entry?.isDirectory) return file ? [file] : [];
    const files = await filesIn(entry).catch(() =>
      Promise.reject(new Error(`The folder "${entry.name}" could not be read.`)),
    );
    if (files.length === 0) throw new Error(`The folder "${entry.name}" is empty.`);
    return files;
  });
  return (await Promise.all(reading)).flat();
}
