import { badArgument, checkChoice, checkNumber, checkObject } from "../arguments";
import type { Shapes } from "./drawing-context";
import { INK, type Painter } from "./painter";
import type { TextOptions } from "./shape-options";

const TEXT = 'text({ text: "Hello", x: 100, y: 100, fontSize: 32 })';
const ALIGNS = ["left", "center", "right"];
/** For each baseline, the share of the extra lines' height that lies above `y`. */
const SHARE_ABOVE = { top: 0, middle: 0.5, alphabetic: 0, bottom: 1 };
const BASELINES = Object.keys(SHARE_ABOVE);
const knownFamilies = new Set<string>();

export function createText(painter: Painter): Shapes["text"] {
  const { context } = painter;
  return (options) => {
    checkObject(options, "text's argument", TEXT);
    const { text, x, y, fontSize = 32, letterSpacing = 0, lineHeight = 1.2 } = options;
    const { align = "left", baseline = "alphabetic" } = options;
    if (typeof text !== "string" && typeof text !== "number") {
      throw badArgument("text's text", "text or a number", text, TEXT);
    }
    checkNumber(x, "text's x", TEXT);
    checkNumber(y, "text's y", TEXT);
    checkNumber(fontSize, "text's fontSize", TEXT);
    checkNumber(letterSpacing, "text's letterSpacing", "letterSpacing: 4");
    checkNumber(lineHeight, "text's lineHeight", "lineHeight: 1.5");
    checkChoice(align, "text's align", ALIGNS);
    checkChoice(baseline, "text's baseline", BASELINES);
    const font = fontOf(options, fontSize);
    if (fontSize <= 0) return;

    const lines = String(text).split("\n");
    const step = fontSize * lineHeight;
    const top = y - step * (lines.length - 1) * SHARE_ABOVE[baseline];
    // The room after the last letter would push the line off its place.
    const left = x + (letterSpacing * ALIGNS.indexOf(align)) / 2;
    const write = (method: "fillText" | "strokeText"): void => {
      context.save();
      context.font = font;
      context.textAlign = align;
      context.textBaseline = baseline;
      context.letterSpacing = `${letterSpacing}px`;
      context.lineJoin = "round";
      lines.forEach((line, index) => context[method](line, left, top + index * step));
      context.restore();
    };

    const fillStyle = options.fillStyle ?? painter.styles.fillStyle ?? INK;
    const strokeStyle = options.strokeStyle ?? painter.styles.strokeStyle ?? "transparent";
    const figure = { fill: () => write("fillText"), stroke: () => write("strokeText") };
    painter.paint({ ...options, fillStyle, strokeStyle }, true, figure);
  };
}

/** Builds a checked CSS font. A canvas ignores a font that it cannot parse, including its size. */
function fontOf(options: TextOptions, fontSize: number): string {
  const { fontFamily = "system-ui, sans-serif", fontWeight = "normal", fontStyle = "normal" } = options;
  checkChoice(fontStyle, "text's fontStyle", ["normal", "italic"]);
  if (fontWeight !== "normal" && fontWeight !== "bold" && !(fontWeight >= 1 && fontWeight <= 1000)) {
    throw badArgument("text's fontWeight", 'from 1 to 1000, or "bold"', fontWeight, "fontWeight: 700");
  }
  if (typeof fontFamily !== "string") {
    throw badArgument("text's fontFamily", "text", fontFamily, 'fontFamily: "Georgia, serif"');
  }
  const isList = knownFamilies.has(fontFamily) || CSS.supports("font", `1px ${fontFamily}`);
  if (isList) knownFamilies.add(fontFamily);
  // A name with a number in it, such as Source Sans 3, needs quotes.
  return `${fontStyle} ${fontWeight} ${fontSize}px ${isList ? fontFamily : JSON.stringify(fontFamily)}`;
}
