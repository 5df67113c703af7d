// Shapes: every note opens a ring of petals, and a counter in the state turns each ring a little further.
import {
  animatable,
  createVisualisation,
  playEvents,
  renderRhythmObject,
} from "attacca";
import { easeOutCubic } from "easing-utils";

// A tune keeps the flower open. Play along on your computer's letter keys.
const tune = [
  "A3",
  "E4",
  "A4",
  "C5",
  "F3",
  "C4",
  "A4",
  "E5",
  "C4",
  "G4",
  "C5",
  "E5",
  "G3",
  "D4",
  "B4",
  "D5",
];
playEvents(renderRhythmObject({ duration: 4, sequential: tune }), {
  instrument: "synth",
});

const colours = ["#ff5d8f", "#ff9e57", "#ffe08a", "#5ee6d0", "#7f9cff"];
const petals = 12;

// It has a name, so an edit shows at once, even on rings that are already open.
const ring = () =>
  animatable<{ reach: number; turn: number; colour: string }>(
    "ring",
  ).withRenderer(
    ({
      props,
      circle,
      translate,
      rotate,
      withStyles,
      animate,
      center,
      height,
      time,
      releaseFactor,
    }) => {
      const distance = animate({
        from: 0,
        to: props.reach * height,
        duration: 2500,
        easing: easeOutCubic,
      });
      const petal = { cx: distance, cy: 0, radius: distance / 4 };

      translate(center, () => {
        withStyles(
          { strokeStyle: props.colour, strokeWidth: height / 300 },
          () => {
            for (let index = 0; index < petals; index++) {
              rotate(
                {
                  degrees:
                    props.turn + (360 * index) / petals + time / 200,
                },
                () => {
                  circle({
                    ...petal,
                    fillStyle: props.colour,
                    opacity: 0.2 * releaseFactor,
                  });
                  circle({ ...petal, opacity: releaseFactor });
                },
              );
            }
          },
        );
      });
    },
  );

createVisualisation
  .withState({ count: 0 }) // It goes on counting when you run an edit.
  .setup(({ state, onRender, onNoteDown, onNoteUp }) => {
    onRender(({ background }) => background({ color: "#0d0b1e" }));

    onNoteDown(({ visualisation, note, noteNumber, attack }) => {
      state.count += 1;
      const reach = 4 / 2 ** (noteNumber / 16); // Low notes reach further.
      const colour = colours[state.count % colours.length]!;
      const props = { reach, colour, turn: state.count * 15 };
      visualisation.add(note, ring().withProps(props).attack(attack));
    });

    onNoteUp(({ visualisation, note }) =>
      visualisation.get(note)?.release(2500),
    );
  })
  .render();
