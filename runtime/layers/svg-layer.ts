import type { Size } from "../stage/drawing/geometry";
import { createForEachNote, type ForEachNoteOptions, type GroupKind, type LayerNote } from "./for-each-note";
import { type LayerOptions, mountLayer, runForLayer } from "./mount-layer";

/**
 * What `svgLayer` gives.
 * @example
 * ```ts
 * import { svgLayer, type SvgLayer } from "attacca";
 * import * as d3 from "d3";
 *
 * const layer: SvgLayer = svgLayer();
 * d3.select(layer.svg).append("rect").attr("width", "50%").attr("height", "100%").attr("fill", "teal");
 * ```
 */
export interface SvgLayer {
  /**
   * The `<svg>` element. It covers the stage and uses the same coordinates as the canvas. `"50%"` is the middle.
   *
   * @example
   * ```ts
   * import { svgLayer } from "attacca";
   * import * as d3 from "d3";
   *
   * d3.select(svgLayer().svg)
   *   .selectAll("circle")
   *   .data(d3.range(9))
   *   .join("circle")
   *   .attr("cx", (index) => `${10 + 10 * index}%`)
   *   .attr("cy", "50%")
   *   .attr("r", (index) => 6 + 2 * index)
   *   .attr("fill", (index) => d3.interpolateWarm(index / 8));
   * ```
   */
  readonly svg: SVGSVGElement;
  /**
   * Gives each note a `<g>` to fill, which is removed when the note has ended and its release is over.
   * @param callback - Fills the group of a note that has just begun.
   * @example
   * ```ts
   * import { loop, svgLayer } from "attacca";
   * import * as d3 from "d3";
   *
   * loop("tune", "c3 g3 e4 <b4 d5>", { instrument: "keys" });
   * svgLayer().forEachNote(({ group, noteNumber, onRender }) => {
   *   const dot = d3
   *     .select(group)
   *     .append("circle")
   *     .attr("cx", `${2.5 * (noteNumber - 42)}%`)
   *     .attr("cy", "50%")
   *     .attr("fill", "teal");
   *   onRender(({ releaseFactor }) => dot.attr("r", 40 * releaseFactor));
   * });
   * ```
   */
  forEachNote(
    callback: (note: LayerNote<SVGGElement>) => void,
    options?: ForEachNoteOptions<SVGElement>,
  ): void;
}

const NAMESPACE = "http://www.w3.org/2000/svg";

const SVG_GROUPS: GroupKind<SVGGElement, SVGElement> = {
  name: "an SVG element (a D3 selection's is its .node())",
  isParent: (value) => value instanceof SVGElement,
  create: () => document.createElementNS(NAMESPACE, "g"),
  attach: (group, parent) => parent.append(group),
  filled: (group) => group.hasChildNodes(),
  dispose: (group) => group.remove(),
};

/**
 * Stacks an SVG picture with the canvas, to draw on with D3. It follows the stage's size.
 * @example
 * ```ts
 * import { svgLayer } from "attacca";
 * import * as d3 from "d3";
 *
 * const { svg } = svgLayer();
 * d3.select(svg)
 *   .append("circle")
 *   .attr("cx", "50%")
 *   .attr("cy", "50%")
 *   .attr("r", 10)
 *   .attr("fill", "teal")
 *   .transition()
 *   .duration(2000)
 *   .ease(d3.easeElastic)
 *   .attr("r", 90);
 * ```
 */
export function svgLayer(options: LayerOptions = {}): SvgLayer {
  const run = runForLayer("svgLayer", options);
  const svg = document.createElementNS(NAMESPACE, "svg");
  let viewBox: string | undefined;

  /** A sketch's own `viewBox` is left alone. */
  function follow({ width, height }: Size): void {
    const wanted = `0 0 ${width} ${height}`;
    const isEdited = (svg.getAttribute("viewBox") ?? undefined) !== viewBox;
    if (isEdited || viewBox === wanted) return;
    viewBox = wanted;
    svg.setAttribute("viewBox", viewBox);
  }

  follow(run.scene.size);
  mountLayer(run, options, { element: svg, fit: ({ size }) => follow(size) });
  return { svg, forEachNote: createForEachNote(SVG_GROUPS, svg) };
}
