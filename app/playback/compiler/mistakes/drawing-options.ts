import type { AnyNode, CallExpression } from "acorn";
import type * as Api from "../../../../runtime";
import { GIVEN } from "./callbacks";
import { keyOf } from "../outline";
import { meant, type Review } from "./review";
import { allKeysOf, byWord } from "./word-lists";

type Own<Options> = Options extends unknown ? Omit<Options, keyof Api.Styles> : never;
type OptionsOf<Name extends keyof Api.RenderContext> = Api.RenderContext[Name] extends (
  options: infer Options,
  ...rest: never[]
) => unknown
  ? Exclude<Options, number>
  : never;

const STYLES = allKeysOf<Api.Styles>()("fillStyle strokeStyle strokeWidth opacity blendMode");

const OPTIONS = new Map(
  Object.entries({
    background: allKeysOf<OptionsOf<"background">>()("color"),
    circle: [...allKeysOf<Own<Api.CircleOptions>>()("cx cy radius"), ...STYLES],
    rect: [...allKeysOf<Own<Api.RectOptions>>()("x y width height cornerRadius"), ...STYLES],
    line: [...allKeysOf<Own<Api.LineOptions>>()("start end"), ...STYLES],
    ellipse: [...allKeysOf<Own<Api.EllipseOptions>>()("cx cy radiusX radiusY rotation"), ...STYLES],
    arc: [...allKeysOf<Own<Api.ArcOptions>>()("cx cy radius startAngle endAngle"), ...STYLES],
    polygon: [...allKeysOf<Own<Api.PolygonOptions>>()("points cx cy radius sides rotation"), ...STYLES],
    path: [...allKeysOf<Own<Api.PathOptions>>()("points smooth closed d"), ...STYLES],
    text: [
      ...allKeysOf<Own<Api.TextOptions>>()(
        "text x y fontSize fontFamily fontWeight fontStyle letterSpacing lineHeight align baseline",
      ),
      ...STYLES,
    ],
    image: allKeysOf<Api.ImageOptions>()("asset x y width height fit opacity blendMode"),
    linearGradient: allKeysOf<OptionsOf<"linearGradient">>()("start end stops"),
    radialGradient: allKeysOf<OptionsOf<"radialGradient">>()("cx cy radius stops"),
    conicGradient: allKeysOf<OptionsOf<"conicGradient">>()("cx cy startAngle stops"),
    withStyles: STYLES,
    translate: allKeysOf<OptionsOf<"translate">>()("x y"),
    rotate: allKeysOf<OptionsOf<"rotate">>()("degrees origin"),
    scale: allKeysOf<OptionsOf<"scale">>()("x y sx sy origin"),
    animate: allKeysOf<Api.AnimationOptions>()("from to startTime duration endTime delay easing reverse"),
  }),
);

/** Maps another library's name for an option to ours. A function has at most one of those listed. */
const OTHER_WORDS = byWord({
  "x centerX": "cx",
  "y centerY": "cy",
  cx: "x",
  cy: "y",
  "r size diameter": "radius fontSize",
  "radius borderRadius": "cornerRadius",
  rx: "radiusX",
  ry: "radiusY",
  w: "width",
  h: "height",
  "color colour fill fillColor fillColour fillStyle": "fillStyle color",
  "stroke strokeColor strokeColour outline": "strokeStyle",
  "lineWidth strokeWeight thickness width": "strokeWidth",
  "alpha globalAlpha": "opacity",
  font: "fontFamily",
  textAlign: "align",
  "src url file": "asset",
  "colors colours": "stops",
  "angle deg": "degrees rotation",
  ease: "easing",
});

/**
 * Warns of options that a drawing function does not have. Only those that are written in the call count, since a
 * sketch may well pass an object with more in it, and this way drawing pays nothing.
 */
export function reviewDrawingOptions(review: Review, { callee, arguments: [first] }: CallExpression): void {
  const given = review.meanings.givenOf(callee);
  const known = given && GIVEN[given.taker].includes(given.name) ? OPTIONS.get(given.name) : undefined;
  if (!given || !known || !first) return;
  const objects: (AnyNode | null)[] = first.type === "ArrayExpression" ? first.elements : [first];
  for (const object of objects) {
    if (object?.type !== "ObjectExpression") continue;
    const wrong = object.properties.filter((each) => !known.includes(keyOf(each) ?? known[0]!));
    if (wrong.length === 0) continue;
    const names = wrong.map((each) => keyOf(each)!);
    const right = names.map((name) => optionMeant(given.name, name, known));
    const way = right.every(Boolean)
      ? `Write ${right.join(" and ")} instead.`
      : given.name === "line"
        ? "Write line({ start: { x: 0, y: 0 }, end: { x: 100, y: 50 } })"
        : `It takes: ${known.join(", ")}.`;
    review.advise(
      wrong[0]!,
      `${given.name} has no option ${names.map((name) => `"${name}"`).join(" or ")}. ${way}`,
      {
        error: "but it is undefined",
        within: review.outline.parentOf(first),
        isCertain: true,
      },
    );
  }
}

function optionMeant(shape: string, name: string, known: string[]): string | undefined {
  const option =
    OTHER_WORDS.get(name)
      ?.split(" ")
      .find((each) => known.includes(each)) ?? meant(name, known);
  // A line has no inside.
  return shape === "line" && option === "fillStyle" ? "strokeStyle" : option;
}
