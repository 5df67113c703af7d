const FADE_MS = 2000;

/** A black sheet over a picture. It fades by script, because the setting for reduced motion turns CSS transitions off. */
export class Curtain {
  readonly #fade: Animation;

  constructor(sheet: HTMLElement, isDown: boolean) {
    const timing = { duration: FADE_MS, easing: "ease-in-out", fill: "both" } as const;
    this.#fade = sheet.animate({ opacity: [0, 1] }, timing);
    this.set(isDown);
    this.#fade.finish();
  }

  /** In the middle of a fade, it turns back from where it is. */
  set(isDown: boolean): void {
    this.#fade.playbackRate = isDown ? 1 : -1;
  }
}
