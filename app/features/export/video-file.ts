import {
  BlobSource,
  EncodedAudioPacketSource,
  type EncodedPacket,
  EncodedPacketSink,
  EncodedVideoPacketSource,
  Input,
  type InputAudioTrack,
  type InputTrack,
  type InputVideoTrack,
  MATROSKA,
  MP4,
  Mp4OutputFormat,
  Output,
  StreamTarget,
  type StreamTargetChunk,
  WEBM,
  WebMOutputFormat,
} from "mediabunny";

const NOTHING_RECORDED = "Nothing was recorded. Record for a little longer, with the sound on.";

/** The tracks of a take, if it has picture and sound. */
async function open(
  take: Blob,
): Promise<{ video: InputVideoTrack; audio: InputAudioTrack; bytes: number } | undefined> {
  const input = new Input({ source: new BlobSource(take), formats: [WEBM, MATROSKA, MP4] });
  const video = await input.getPrimaryVideoTrack().catch(() => null);
  const audio = await input.getPrimaryAudioTrack().catch(() => null);
  return video && audio ? { video, audio, bytes: take.size } : undefined;
}

/** A take that a hang cut off is read as far as it goes. */
async function* packetsOf(track: InputTrack): AsyncGenerator<EncodedPacket, void> {
  try {
    yield* new EncodedPacketSink(track).packets();
  } catch {
    return;
  }
}

/** The packets of both tracks, in order of time. */
async function* interleaved(
  video: InputTrack,
  audio: InputTrack,
): AsyncGenerator<[InputTrack, EncodedPacket]> {
  const sounds = packetsOf(audio);
  let sound = (await sounds.next()).value;
  for await (const picture of packetsOf(video)) {
    for (; sound && sound.timestamp < picture.timestamp; sound = (await sounds.next()).value)
      yield [audio, sound];
    yield [video, picture];
  }
  for (; sound; sound = (await sounds.next()).value) yield [audio, sound];
}

/**
 * Joins what the browser recorded into one file that has a length and an index, which a recorder's stream lacks.
 * Packets are copied, not encoded again, so this needs no WebCodecs. Nothing else of the takes gets into the file.
 */
export async function videoFile(
  recorded: Blob[],
  progress: (fraction: number) => void,
  signal: AbortSignal,
): Promise<{ blob: Blob; extension: string }> {
  const takes = (await Promise.all(recorded.map(open))).filter((take) => take !== undefined);
  const videoConfig = await takes[0]?.video.getDecoderConfig();
  const audioConfig = await takes[0]?.audio.getDecoderConfig();
  const [videoCodec, audioCodec] = [await takes[0]?.video.getCodec(), await takes[0]?.audio.getCodec()];
  if (!videoCodec || !audioCodec || !videoConfig || !audioConfig) throw new Error(NOTHING_RECORDED);

  // A blob can lie on disk, where a buffer would have to fit in memory.
  let file = new Blob();
  const writable = new WritableStream<StreamTargetChunk>({
    write: ({ data, position }) =>
      void (file = new Blob([file.slice(0, position), data, file.slice(position + data.length)])),
  });
  const webm = new WebMOutputFormat();
  const fitsWebm = [videoCodec, audioCodec].every((codec) => webm.getSupportedCodecs().includes(codec));
  const format = fitsWebm ? webm : new Mp4OutputFormat({ fastStart: false });
  const output = new Output({ format, target: new StreamTarget(writable, { chunked: true }) });
  const [pictures, sounds] = [
    new EncodedVideoPacketSource(videoCodec),
    new EncodedAudioPacketSource(audioCodec),
  ];
  output.addVideoTrack(pictures);
  output.addAudioTrack(sounds);
  await output.start();

  const allBytes = takes.reduce((sum, { bytes }) => sum + bytes, 0);
  let copiedBytes = 0;
  let endSeconds = 0;
  for (const { video, audio } of takes) {
    const startSeconds = endSeconds;
    for await (const [track, packet] of interleaved(video, audio)) {
      signal.throwIfAborted();
      const moved = packet.clone({ timestamp: startSeconds + Math.max(0, packet.timestamp) });
      if (track === video) await pictures.add(moved, { decoderConfig: videoConfig });
      else await sounds.add(moved, { decoderConfig: audioConfig });
      endSeconds = Math.max(endSeconds, moved.timestamp + moved.duration);
      progress((copiedBytes += packet.byteLength) / allBytes);
    }
  }
  if (copiedBytes === 0) throw new Error(NOTHING_RECORDED);
  await output.finalize();
  return { blob: new Blob([file], { type: format.mimeType }), extension: format.fileExtension };
}
