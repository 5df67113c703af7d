// A worker, so that reading a large file does not hold up the music. It answers with the song or a refusal.
import { readSong } from "../../runtime/song/file/read-song";
import { UnreadableSong } from "../../runtime/song/file/song-data";

self.onmessage = ({ data }: MessageEvent<ArrayBuffer>) => {
  try {
    const song = readSong(new Uint8Array(data));
    self.postMessage(song, { transfer: [song.notes.buffer, song.messages.buffer] });
  } catch (error) {
    self.postMessage(
      error instanceof UnreadableSong ? error.message : `could not be read (${String(error)})`,
    );
  }
};
