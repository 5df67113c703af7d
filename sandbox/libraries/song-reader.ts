import type { SongData } from "../../runtime/song/file/song-data";
import type { Downloads } from "./downloads";

// The patched Worker ends with the run that starts it, but the next run may be waiting for the same song.
const PlainWorker = Worker;

/** Reads a MIDI file in a worker of its own. A string in place of the song says why the file was refused. */
export async function readSongInWorker(downloads: Downloads, file: Blob): Promise<SongData | string> {
  const [script, bytes] = await Promise.all([downloads.get("song-reader"), file.arrayBuffer()]);
  const address = URL.createObjectURL(new Blob([script], { type: "text/javascript" }));
  const worker = new PlainWorker(address);
  return new Promise<SongData | string>((resolve) => {
    worker.onmessage = ({ data }) => resolve(data as SongData | string);
    worker.onerror = () => resolve("could not be read");
    worker.postMessage(bytes, [bytes]);
  }).finally(() => {
    worker.terminate();
    URL.revokeObjectURL(address);
  });
}
