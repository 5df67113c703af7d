/**
 * Makes `requestAnimationFrame` follow the stage's frames and not the browser's, which a hidden tab does not get.
 * Returns a function that takes the callbacks of one frame.
 */
export function queueAnimationFrames(scope: AnimationFrameProvider): () => Iterable<FrameRequestCallback> {
  const waiting = new Map<number, FrameRequestCallback>();
  let lastId = 0;

  scope.requestAnimationFrame = (callback) => {
    if (typeof callback !== "function")
      throw new TypeError(
        "requestAnimationFrame takes a function. Write requestAnimationFrame(draw), without ().",
      );
    waiting.set(++lastId, callback);
    return lastId;
  };
  scope.cancelAnimationFrame = (id) => void waiting.delete(id);

  return function* () {
    // One callback may cancel a later one, and what it asks for belongs to the next frame.
    for (const [id, callback] of [...waiting]) if (waiting.delete(id)) yield callback;
  };
}
