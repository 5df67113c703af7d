/**
 * Runs in the sandbox before its own script, and records what reaches the speakers, sample by sample.
 * `window.recorded(from, to)` gives the left side between two times of the audio clock, as base64.
 */
export function installRecorder() {
  const processor = `registerProcessor("recorder", class extends AudioWorkletProcessor {
    block = new Float32Array(2048); filled = 0; now = -128;
    process([[left]]) {
      // currentFrame lags now and then, while the graph is being changed, but it is never ahead.
      this.now = Math.max(this.now + 128, currentFrame);
      if (this.filled === 0) this.frame = this.now;
      if (left) this.block.set(left, this.filled);
      this.filled += 128;
      if (this.filled === this.block.length) {
        this.port.postMessage([this.frame, this.block]);
        this.block = new Float32Array(2048);
        this.filled = 0;
      }
      return true;
    }
  })`;
  const blocks = [];
  const { connect } = AudioNode.prototype;
  function startRecording(context) {
    window.tap = new GainNode(context);
    context.audioWorklet.addModule(`data:text/javascript,${encodeURIComponent(processor)}`).then(() => {
      const recorder = new AudioWorkletNode(context, "recorder");
      recorder.port.onmessage = ({ data }) => blocks.push(data);
      connect.call(window.tap, recorder);
      connect.call(recorder, context.destination);
    });
  }
  AudioNode.prototype.connect = function (target, ...rest) {
    const { context } = this;
    if (target instanceof AudioDestinationNode && context instanceof AudioContext) {
      if (!window.tap) startRecording(context);
      connect.call(this, window.tap);
    }
    return connect.call(this, target, ...rest);
  };

  window.forgetRecording = () => void blocks.splice(0, blocks.length - 1);
  window.recordedUntil = () =>
    blocks.length ? (blocks.at(-1)[0] + 2048) / window.tap.context.sampleRate : 0;
  window.recorded = (fromSeconds, toSeconds) => {
    const { sampleRate } = window.tap.context;
    const first = Math.round(fromSeconds * sampleRate);
    const samples = new Float32Array(Math.round(toSeconds * sampleRate) - first);
    for (const [frame, block] of blocks) {
      const skip = Math.max(0, first - frame);
      const room = samples.length - Math.max(0, frame - first);
      if (skip < block.length && room > 0)
        samples.set(block.subarray(skip, skip + room), Math.max(0, frame - first));
    }
    return { sampleRate, base64: new Uint8Array(samples.buffer).toBase64() };
  };
}

export const recordSandbox = (page) => runBeforeSandbox(page, installRecorder);

/** Puts a function in front of the sandbox's bundle. An init script would race with it: the frame has its own process. */
export function runBeforeSandbox(page, prelude) {
  return page.addInitScript((source) => {
    const { fetch } = window;
    if (window !== top) return;
    window.fetch = async (address, ...rest) => {
      const response = await fetch(address, ...rest);
      return /\/main-[^/]*\.js$/.test(address)
        ? new Response(`(${source})();${await response.text()}`)
        : response;
    };
  }, prelude.toString());
}
