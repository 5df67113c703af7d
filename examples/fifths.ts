// Fifths: D3 threads the melody through the circle of fifths, and charts each note.
import {
  createVisualisation,
  loop,
  pattern,
  svgLayer,
  tempo,
} from "attacca";
import * as d3 from "d3";

tempo(84);
const figure = `<[a3 e4 a4 c5 e5 c5 b4 e4] [d4 a4 d5 f5 a5 f5 e5 a4] [g3 d4 g4 b4 d5 b4 a4 f#4]
  [c4 g4 c5 e5 g5 e5 d5 g4] [f3 c4 f4 a4 c5 a4 bb4 c4] [b3 f#4 b4 d#5 f#5 d#5 c#5 f#4]
  [e3 b3 e4 g#4 b4 g#4 d5 b4]>`;
loop("figure", pattern(figure).velocity(0.7).legato(1.5), {
  instrument: "keys",
  reverb: 0.4,
});
loop("roots", pattern("<a2 d3 g2 c3 f2 b2 e2>").velocity(0.6), {
  instrument: "pad",
});

const NAMES = "C G D A E B F♯ C♯ G♯ D♯ A♯ F".split(" ");
const STEP = Math.PI / 6;
const placeOf = (noteNumber: number) =>
  (Math.round(noteNumber) * 7) % 12;
const colourOf = (place: number) =>
  d3.hsl((place * 30 + 330) % 360, 0.9, 0.64).formatHex();
const pointAt = (place: number, radius: number) =>
  d3.pointRadial(place * STEP, radius);
const wedge = (
  place: number,
  innerRadius: number,
  outerRadius: number,
) =>
  d3.arc().cornerRadius(6)({
    innerRadius,
    outerRadius,
    startAngle: (place - 0.5) * STEP,
    endAngle: (place + 0.5) * STEP,
    padAngle: 0.03,
  });

// These are state, so the chart survives an edit.
const heat = NAMES.map(() => 0);
let last = 3;

const { svg, forEachNote } = svgLayer();
const stage = d3.select(svg).attr("viewBox", "-500 -500 1000 1000");
const seats = stage
  .selectAll("g")
  .data(d3.range(12))
  .join("g")
  .attr("fill", colourOf);
const bars = seats.append("path");
const labels = seats
  .append("text")
  .text((place) => NAMES[place]!)
  .attr("transform", (place) => `translate(${pointAt(place, 305)})`)
  .attr("dy", "0.35em")
  .attr("text-anchor", "middle")
  .style("font", "600 30px system-ui");

forEachNote(
  ({ group, noteNumber, attack, track, onRender }) => {
    const place = placeOf(noteNumber);
    const shape = d3.select(group);
    onRender(({ releaseFactor }) =>
      shape.attr("opacity", releaseFactor ** 2),
    );
    if (track === "roots") {
      shape
        .append("path")
        .attr("d", wedge(place, 0, 270))
        .attr("fill", colourOf(place))
        .attr("opacity", 0.14);
      return;
    }
    const [from, to] = [pointAt(last, 270), pointAt(place, 270)];
    const bend = pointAt(Math.random() * 12, 90);
    shape
      .append("path")
      .attr("d", `M ${from} Q ${bend} ${to}`)
      .attr("fill", "none")
      .attr("stroke", colourOf(place))
      .attr("stroke-width", 6 * attack)
      .attr("pathLength", 1)
      .attr("stroke-dasharray", "0 1")
      .transition()
      .ease(d3.easeCubicOut)
      .attr("stroke-dasharray", "1 0");
    shape
      .append("circle")
      .attr("transform", `translate(${to})`)
      .attr("fill", "white")
      .attr("r", 20 * attack)
      .transition()
      .duration(900)
      .attr("r", 4);
    heat[place]! += attack;
    last = place;
  },
  { release: 9000 },
);

createVisualisation
  .setup(({ onRender }) => {
    onRender(
      ({
        background,
        radialGradient,
        center,
        width,
        height,
        deltaTime,
      }) => {
        const radius = Math.max(width, height) / 1.5;
        background({
          color: radialGradient({
            cx: center.x,
            cy: center.y,
            radius,
            stops: ["#1b1838", "#07060f"],
          }),
        });
        heat.forEach(
          (value, place) =>
            (heat[place] = value * Math.exp(-deltaTime / 4000)),
        );
        const glow = (place: number) => Math.tanh(heat[place]! / 1.2);
        bars.attr("d", (place) =>
          wedge(place, 340, 350 + 135 * glow(place)),
        );
        bars.attr("opacity", (place) => 0.35 + 0.65 * glow(place));
        labels.attr("opacity", (place) => 0.5 + glow(place));
      },
    );
  })
  .render();
