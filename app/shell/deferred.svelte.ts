export type DeferredParts = typeof import("./deferred-parts");

/** Fetches `deferred-parts.ts` after the stage's first frame, or as soon as one of them is wanted. */
class Deferred {
  parts = $state.raw<DeferredParts | "failed">();
  #loading: Promise<void> | undefined;

  /** It never rejects, and after a failure it tries again. */
  load(): Promise<void> {
    return (this.#loading ??= import("./deferred-parts").then(
      (parts) => void (this.parts = parts),
      () => {
        this.parts = "failed";
        this.#loading = undefined;
      },
    ));
  }
}

export const deferred = new Deferred();
