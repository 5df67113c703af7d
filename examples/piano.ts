// Piano: play your computer's letter keys or a MIDI keyboard, and every note rises as a ribbon of light.
import { animatable, createVisualisation } from "attacca";
import { PolySynth, Reverb, Synth } from "tone";

const hall = new Reverb({ decay: 4, wet: 0.35 }).toDestination();
const synth = new PolySynth(Synth, {
  volume: -10,
  oscillator: { type: "triangle8" },
  envelope: { attack: 0.005, decay: 1.5, sustain: 0.15, release: 1.2 },
}).connect(hall);

// Notes have numbers: middle C is 60, and the keys here go from 48 to 84.
const notes = Array.from({ length: 37 }, (_, index) => 48 + index);
const keysTop = 800;

/** Where a note's key is, and the colour of its light. */
function keyOf(number: number) {
  const step = [0, 0.5, 1, 1.5, 2, 3, 3.5, 4, 4.5, 5, 5.5, 6][
    number % 12
  ]!;
  const black = step % 1 !== 0;
  const middle = 120 + 80 * (step + 7 * Math.floor(number / 12 - 4));
  const width = black ? 48 : 74;
  return {
    black,
    width,
    x: middle - width / 2,
    light: `hsl(${number * 7 - 170} 95% 66%)`,
  };
}
type Key = ReturnType<typeof keyOf>;

const key = () =>
  animatable<Key>().withRenderer(({ props, rect, releaseFactor }) => {
    const { x, width, black, light } = props;
    const height = (black ? 130 : 210) + 10 * releaseFactor;
    const shape = {
      x,
      y: keysTop,
      width,
      height,
      cornerRadius: 8,
      strokeWidth: 0,
    };
    rect({ ...shape, fillStyle: black ? "#191830" : "#eeeaf5" });
    rect({ ...shape, fillStyle: light, opacity: releaseFactor });
  });

// A ribbon's top rises from the moment of the attack, and its bottom from the release.
const ribbon = () =>
  animatable<Key>("ribbon").withRenderer(
    ({ props, rect, time, timeReleased, releaseFactor }) => {
      const y = keysTop - 12 - time / 4;
      const height = (timeReleased ?? time) / 4;
      const shape = {
        x: props.x + props.width / 2 - 18,
        y,
        width: 36,
        height,
        cornerRadius: 18,
      };
      rect({
        ...shape,
        strokeStyle: props.light,
        strokeWidth: 24,
        opacity: 0.15 * releaseFactor,
      });
      rect({
        ...shape,
        fillStyle: props.light,
        strokeWidth: 0,
        opacity: releaseFactor,
      });
    },
  );

createVisualisation
  .withSettings({ width: 1920, height: 1080 })
  .setup(({ visualisation, onRender, onNoteDown, onNoteUp }) => {
    onRender(({ background }) => background({ color: "#0b0a1a" }));

    // Black keys are added last, so they are drawn on top.
    const whites = notes.filter((number) => !keyOf(number).black);
    const blacks = notes.filter((number) => keyOf(number).black);
    for (const number of [...whites, ...blacks]) {
      visualisation.addPermanently(
        number,
        key().withProps(keyOf(number)),
      );
    }

    onNoteDown(({ note, noteNumber, attack }) => {
      synth.triggerAttack(note, undefined, attack);
      visualisation.get(noteNumber)?.attack(attack);
      visualisation.add(
        note,
        ribbon().withProps(keyOf(noteNumber)).attack(attack),
      );
    });

    onNoteUp(({ note, noteNumber }) => {
      synth.triggerRelease(note);
      visualisation.get(noteNumber)?.release(300);
      visualisation.get(note)?.release(4000);
    });
  })
  .render();
