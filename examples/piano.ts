// Piano: play the letter keys, and each note rises as a ribbon.
import { animatable, createVisualisation } from "attacca";
import { PolySynth, Reverb, Synth } from "tone";

const hall = new Reverb({ decay: 4, wet: 0.35 }).toDestination();
const synth = new PolySynth(Synth, {
  volume: -10,
  oscillator: { type: "triangle8" },
  envelope: { attack: 0.005, decay: 1.5, sustain: 0.15, release: 1.2 },
}).connect(hall);

// Middle C is note number 60. These keys go from 48 to 84.
const notes = Array.from({ length: 37 }, (_, index) => 48 + index);
const steps = [0, 0.5, 1, 1.5, 2, 3, 3.5, 4, 4.5, 5, 5.5, 6];
const keysTop = 800;

/** Where the middle of a note's key is, and its colour. */
function keyOf(number: number) {
  const step = steps[number % 12]! + 7 * Math.floor(number / 12 - 4);
  const light = `hsl(${number * 7 - 170} 95% 66%)`;
  return { middle: 120 + 80 * step, black: step % 1 !== 0, light };
}

const key = (number: number) =>
  animatable().withRenderer(({ rect, releaseFactor }) => {
    const { middle, black, light } = keyOf(number);
    const width = black ? 48 : 74;
    const height = (black ? 130 : 210) + 10 * releaseFactor;
    const box = { x: middle - width / 2, y: keysTop, width, height };
    const shape = { ...box, cornerRadius: 8, strokeWidth: 0 };
    rect({ ...shape, fillStyle: black ? "#191830" : "#eeeaf5" });
    rect({ ...shape, fillStyle: light, opacity: releaseFactor });
  });

// Its top rises from the attack on, and its bottom from the release.
const ribbon = (number: number) =>
  animatable().withRenderer((frame) => {
    const { rect, time, timeReleased, releaseFactor } = frame;
    const { middle, light } = keyOf(number);
    const y = keysTop - 16 - time / 4;
    const height = (timeReleased ?? time) / 4;
    const box = { x: middle - 18, y, width: 36, height };
    const shape = { ...box, cornerRadius: 18, strokeStyle: light };
    rect({ ...shape, strokeWidth: 24, opacity: 0.15 * releaseFactor });
    rect({ ...shape, fillStyle: light, opacity: releaseFactor });
  });

createVisualisation
  .withSettings({ width: 1920, height: 1080 })
  .setup(({ visualisation, onRender, onNoteDown, onNoteUp }) => {
    onRender(({ background }) => background({ color: "#0b0a1a" }));

    // Black keys are added last, so they are drawn on top.
    const whites = notes.filter((number) => !keyOf(number).black);
    const blacks = notes.filter((number) => keyOf(number).black);
    for (const number of [...whites, ...blacks]) {
      visualisation.addPermanently(number, key(number));
    }

    onNoteDown(({ note, noteNumber, attack }) => {
      synth.triggerAttack(note, undefined, attack);
      visualisation.get(noteNumber)?.attack(attack);
      visualisation.add(note, ribbon(noteNumber).attack(attack));
    });

    onNoteUp(({ note, noteNumber }) => {
      synth.triggerRelease(note);
      visualisation.get(noteNumber)?.release(300);
      visualisation.get(note)?.release(4000);
    });
  })
  .render();
