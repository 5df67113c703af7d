import { allKeysOf, byWord, someKeysOf } from "./word-lists";

/** The editor suggests them in this order. */
export const ATTACCA_NAMES = allKeysOf<typeof import("../../../../runtime")>()(
  "loop pattern tempo onRender onNoteDown createVisualisation animatable instrument slider keep song soundfont rack automate",
  "alternate arrange choose run sequence stack irand noise rand saw sine square triangle musicalTime computerKeyboard",
  "playEvents inheritProperty renderRhythmObject control pitchBend midiClockIn midiClockOut midiOut",
  "svgLayer threeLayer showPiano showSvgPiano showPianoRoll showDiamondChord showScope showSpectrum",
  "showStepGrid showTypingKeyboard microphone stopwatch pianoKeys animatableIsometric logMessage",
  "onNoteUp onBeat onControl onPitchBend onKeyDown onKeyUp atStart atTime",
);

export const SIGNALS = ["noise", "rand", "saw", "sine", "square", "triangle"];

const TONE_NAMES = someKeysOf<typeof import("tone")>()(
  "Synth PolySynth MonoSynth DuoSynth AMSynth FMSynth MembraneSynth MetalSynth NoiseSynth PluckSynth Sampler",
  "Oscillator FatOscillator FMOscillator AMOscillator PulseOscillator Noise Player Players GrainPlayer LFO",
  "Reverb Freeverb JCReverb Delay FeedbackDelay PingPongDelay Distortion BitCrusher Chebyshev Chorus Phaser",
  "Tremolo Vibrato AutoFilter AutoPanner AutoWah PitchShift StereoWidener Filter EQ3 Compressor Limiter Gain",
  "Volume Panner PanVol Channel Envelope AmplitudeEnvelope Signal Meter Analyser FFT Waveform Loop Part",
  "Sequence Pattern Transport Destination Frequency Time getTransport getDestination getDraw getContext",
);

const EASINGS = "Sine Quad Cubic Quart Quint Expo Circ Back Elastic Bounce"
  .split(" ")
  .flatMap((curve) => [`easeIn${curve}`, `easeOut${curve}`, `easeInOut${curve}`]);

/** The names that sketches take from each library. Of two libraries with one name, the earlier has it. */
export const LIBRARY_NAMES: Record<string, string[]> = {
  attacca: ATTACCA_NAMES,
  tone: TONE_NAMES,
  "easing-utils": [...EASINGS, "linear"],
  tonal: someKeysOf<typeof import("tonal")>()(
    "Note Scale Chord Interval Key Mode Progression Midi ScaleType ChordType RomanNumeral Voicing",
  ),
  webmidi: someKeysOf<typeof import("webmidi")>()("WebMidi Utilities"),
  three: someKeysOf<typeof import("three")>()(
    "Scene Group Mesh InstancedMesh Points Color Vector2 Vector3 PerspectiveCamera OrthographicCamera",
    "WebGLRenderer BoxGeometry SphereGeometry PlaneGeometry TorusGeometry TorusKnotGeometry ConeGeometry",
    "CylinderGeometry IcosahedronGeometry BufferGeometry MeshBasicMaterial MeshStandardMaterial",
    "MeshNormalMaterial MeshPhongMaterial ShaderMaterial AmbientLight DirectionalLight PointLight",
  ),
  d3: someKeysOf<typeof import("d3")>()(
    "select selectAll scaleLinear scaleBand scaleOrdinal scaleSequential interpolateRainbow forceSimulation",
  ),
};

/** The libraries that are imported whole, by their customary names. */
export const NAMESPACES = byWord({
  Tone: "tone",
  "THREE Three": "three",
  "d3 D3": "d3",
  "Tonal tonal": "tonal",
  "easing easings": "easing-utils",
});

export const canonical = (specifier: string): string => (specifier === "liminalis" ? "attacca" : specifier);

export function libraryOf(name: string): string | undefined {
  return NAMESPACES.get(name) ?? Object.keys(LIBRARY_NAMES).find((key) => LIBRARY_NAMES[key]!.includes(name));
}
