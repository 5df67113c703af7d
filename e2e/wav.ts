/** A 16-bit WAV file of a 440 Hz tone that lasts 200 ms, as an array of bytes. */
export function beep(sampleRate = 22_050, channels = 1) {
  const samples = Int16Array.from(
    { length: Math.round(sampleRate / 5) * channels },
    (_, index) => 12_000 * Math.sin((2 * Math.PI * 440 * Math.floor(index / channels)) / sampleRate),
  );
  const text = (word) => Buffer.from(word).readUInt32LE();
  const head = Uint32Array.of(
    text("RIFF"),
    36 + samples.byteLength,
    text("WAVE"),
    text("fmt "),
    16,
    1 | (channels << 16),
    sampleRate,
    2 * channels * sampleRate,
    (2 * channels) | (16 << 16),
    text("data"),
    samples.byteLength,
  );
  return [...new Uint8Array(head.buffer), ...new Uint8Array(samples.buffer)];
}
