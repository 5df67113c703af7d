const MOST_BYTES = 256 * 1024 * 1024;
const SIGNATURE = "\x89PNG\r\n\x1a\n";

/** The sandbox's answer, if it is a PNG file. Sketch code can forge any answer. */
export async function checkedPng(answer: unknown): Promise<Blob | undefined> {
  if (!(answer instanceof Blob) || answer.size > MOST_BYTES) return undefined;
  const head = await answer
    .slice(0, SIGNATURE.length)
    .arrayBuffer()
    .catch(() => new ArrayBuffer(0));
  const isPng = String.fromCharCode(...new Uint8Array(head)) === SIGNATURE;
  return isPng ? new Blob([answer], { type: "image/png" }) : undefined;
}
