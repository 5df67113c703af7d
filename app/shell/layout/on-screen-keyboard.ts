import { on } from "svelte/events";

/**
 * Reports the height in pixels that an on-screen keyboard covers, until the function that it gives is called.
 * Tablets lay the keyboard over the page, and `dvh` knows nothing of it.
 */
export function watchOnScreenKeyboard(view: Window, report: (coveredPx: number) => void): () => void {
  const viewport = view.visualViewport;
  if (!viewport) return () => undefined;
  return on(viewport, "resize", () => {
    // A pinch also makes the viewport smaller, by its scale.
    const coveredPx = Math.max(0, Math.floor(view.innerHeight - viewport.height * viewport.scale));
    report(coveredPx);
    // Safari has pushed the page up to show the cursor, which is now in sight without that.
    if (coveredPx > 0 && viewport.scale === 1) view.scrollTo(0, 0);
  });
}
