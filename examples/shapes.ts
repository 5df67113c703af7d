// Shapes: every note opens a ring of petals, turned by a counter.
import { animatable, createVisualisation, loop } from "attacca";
import { easeOutCubic } from "easing-utils";

// A tune keeps the flower open. Play along on the letter keys.
loop("tune", "<[a3 e4 a4 c5 f3 c4 a4 e5] [c4 g4 c5 e5 g3 d4 b4 d5]>");

const colours = ["#ff5d8f", "#ff9e57", "#ffe08a", "#5ee6d0", "#7f9cff"];
const opening = {
  from: 0,
  to: 1,
  duration: 2500,
  easing: easeOutCubic,
};

// It has a name, so an edit also reaches rings that are already open.
const ring = () =>
  animatable("ring").withRenderer((frame) => {
    const { circle, rotate, animate, center, height, time } = frame;
    const { reach, turn, colour } = frame.props;
    const distance = reach * height * animate(opening);
    const opacity = frame.releaseFactor;
    const petal = {
      cx: center.x + distance,
      cy: center.y,
      radius: distance / 4,
      strokeStyle: colour,
      strokeWidth: height / 300,
    };

    for (let angle = 0; angle < 360; angle += 30) {
      const degrees = angle + turn + time / 200;
      rotate({ degrees, origin: center }, () => {
        circle({ ...petal, fillStyle: colour, opacity: opacity / 5 });
        circle({ ...petal, opacity });
      });
    }
  });

createVisualisation
  .withState({ count: 0 }) // It goes on counting when you run an edit.
  .setup(({ state, visualisation, onRender, onNoteDown, onNoteUp }) => {
    onRender(({ background }) => background({ color: "#0d0b1e" }));

    onNoteDown(({ note, noteNumber, attack }) => {
      state.count += 1;
      const props = {
        reach: 4 / 2 ** (noteNumber / 16), // Low notes reach further.
        turn: state.count * 15,
        colour: colours[state.count % colours.length],
      };
      visualisation.add(note, ring().withProps(props).attack(attack));
    });

    onNoteUp(({ note }) => visualisation.get(note)?.release(2500));
  })
  .render();
