/** A colour with its HSL lightness changed by a share of the whole range. The context is used to parse it. */
export function shaded(context: CanvasRenderingContext2D, colour: string, change: number): string {
  if (change === 0) return colour;
  context.fillStyle = colour;
  const parsed = String(context.fillStyle);
  const parts = parsed.startsWith("#")
    ? [1, 3, 5].map((at) => parseInt(parsed.slice(at, at + 2), 16))
    : /^rgba\((.*)\)$/.exec(parsed)?.[1]!.split(",").map(Number);
  // A canvas keeps newer forms such as oklch() as they are, and a browser that has those can also derive from them.
  if (!parts) return `hsl(from ${colour} h s calc(l + ${100 * change}))`;

  const [alpha = 1] = parts.splice(3);
  const lightness = (Math.max(...parts) + Math.min(...parts)) / 2;
  const wanted = Math.min(255, Math.max(0, lightness + 255 * change));
  const chromaAt = (each: number): number => 255 - Math.abs(2 * each - 255);
  const stretch = chromaAt(wanted) / chromaAt(lightness);
  const channels = parts.map((each) => wanted + (each === lightness ? 0 : (each - lightness) * stretch));
  return `rgb(${channels.map(Math.round).join(" ")} / ${alpha})`;
}
