/** Gives `target` the size and the pixels of `source`. */
export function copyCanvas(source: HTMLCanvasElement, target: CanvasRenderingContext2D): void {
  const { canvas } = target;
  if (canvas.width !== source.width) canvas.width = source.width;
  if (canvas.height !== source.height) canvas.height = source.height;
  target.globalCompositeOperation = "copy";
  target.drawImage(source, 0, 0);
}
