// Welcome: a beat, a bass and a tune, each note a ripple.
// Change anything and press Run. The music goes on.
tempo(112);
loop("beat", "bd [~ bd] sn ~, hh*8");
loop("bass", "<a1 f1 c2 g1>(3,8)", { instrument: "bass" });

const tune = pattern("0 4 7 <9 11> 2 7 4 <6 8>").scale("a3 minor");
loop("tune", tune, { instrument: "pluck", delay: 0.4 });

let turn = 0; // A variable keeps its value when you run an edit.

onRender(({ background }) => background({ color: "#0e0d1a" }));

onNoteDown(({ visualisation, note, noteNumber, track }) => {
  const colour = track === "tune" ? "#4cc9f0" : "#ff7a50";
  const angle = (turn += 2.4);
  const ripple = animatable().withRenderer((stage) => {
    const { circle, center, height, releaseFactor: life } = stage;
    const reach = (height * (noteNumber - 29)) / 120;
    const cx = center.x + Math.cos(angle) * reach;
    const cy = center.y + Math.sin(angle) * reach;
    const ring = { cx, cy, strokeStyle: colour, strokeWidth: 2 };
    circle({ ...ring, radius: 130 * (1 - life), opacity: life });
    circle({ ...ring, radius: 12 * life, fillStyle: colour });
  });
  visualisation.add(note, ripple.attack(1).release(3000));
});
