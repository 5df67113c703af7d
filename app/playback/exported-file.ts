const MEGABYTE = 1024 * 1024;

/** What a file of each type starts with, where `.` is any byte, and how large it may be. */
const TYPES = {
  "image/png": { start: /^\x89PNG\r\n/, mostBytes: 256 * MEGABYTE },
};

export type ExportedType = keyof typeof TYPES;

/** The sandbox's answer, if it is a file of this type. Sketch code can forge any answer. */
export async function exportedFile(answer: unknown, type: ExportedType): Promise<Blob | undefined> {
  const { start, mostBytes } = TYPES[type];
  if (!(answer instanceof Blob) || answer.size > mostBytes) return undefined;
  const head = await answer
    .slice(0, 16)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  return start.test(String.fromCharCode(...new Uint8Array(head))) ? new Blob([answer], { type }) : undefined;
}
