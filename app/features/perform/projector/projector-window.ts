import type { Screen } from "../../../../sandbox/protocol/commands";
import { keepAwake } from "../../../ui/wake-lock";
import { Curtain } from "./curtain";

/** A window that shows pictures and nothing else. It has no script of its own, and closes with the page. */
export class ProjectorWindow {
  readonly curtain: Curtain;
  readonly #canvas: HTMLCanvasElement;
  readonly #closing = new AbortController();

  /** `closed` is called once, whoever closes it. */
  constructor(
    readonly view: Window,
    isFaded: boolean,
    closed: () => void,
  ) {
    const { document } = view;
    const { signal } = this.#closing;
    const sheet = document.createElement("div");
    this.#canvas = document.createElement("canvas");
    document.title = "Attacca projector: double-click or F for full screen";
    Object.assign(document.documentElement, { lang: "en" }).style.cssText =
      "height: 100%; background: #000; overflow: hidden; cursor: none; user-select: none";
    Object.assign(this.#canvas, { role: "img", ariaLabel: "The stage" });
    this.#canvas.style.cssText = "position: fixed; background: #fff; visibility: hidden";
    sheet.style.cssText = "position: fixed; inset: 0; background: #000";
    document.body.replaceChildren(this.#canvas, sheet);
    this.curtain = new Curtain(sheet, isFaded);

    for (const each of [window, view]) each.addEventListener("pagehide", () => this.close(), { signal });
    for (const type of ["keydown", "keyup"] as const)
      view.addEventListener(type, (event) => this.#passOn(event), { signal });
    // The page lets go of the keys that are down.
    view.addEventListener("blur", () => dispatchEvent(new Event("blur")), { signal });
    view.addEventListener("dblclick", () => this.#toggleFullScreen(), { signal });
    view.addEventListener("contextmenu", (event) => event.preventDefault(), { signal });
    signal.addEventListener("abort", keepAwake(view));
    signal.addEventListener("abort", closed);
  }

  get isClosed(): boolean {
    return this.#closing.signal.aborted;
  }

  get screen(): Screen {
    const { innerWidth: width, innerHeight: height, devicePixelRatio: pixelRatio } = this.view;
    return { width, height, pixelRatio };
  }

  /** Shows the picture, which the caller must not use afterwards. For null it shows black. */
  show(picture: ImageBitmap | null): void {
    const canvas = this.#canvas;
    canvas.style.visibility = picture ? "" : "hidden";
    if (!picture) return;
    const { width, height } = picture;
    const room = this.screen;
    // Edges lie on whole pixels of the screen, or the browser would blur the picture.
    const margin = (side: number, pixels: number): number =>
      Math.trunc((side * room.pixelRatio - pixels) / 2);
    const box = { left: margin(room.width, width), top: margin(room.height, height), width, height };
    for (const [name, pixels] of Object.entries(box))
      canvas.style.setProperty(name, `${pixels / room.pixelRatio}px`);
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    canvas.getContext("bitmaprenderer")!.transferFromImageBitmap(picture);
  }

  close(): void {
    this.#closing.abort();
    this.view.close();
  }

  /** F is also a key of the piano, so it only ever enters full screen. */
  #passOn(event: KeyboardEvent): void {
    const { type, key, code, ctrlKey, metaKey, altKey } = event;
    const isF = /^[ -~]$/.test(key) ? key.toLowerCase() === "f" : code === "KeyF";
    if (type === "keydown" && isF && !(ctrlKey || metaKey || altKey || this.view.document.fullscreenElement))
      this.#toggleFullScreen();
    else if (!document.body.dispatchEvent(new KeyboardEvent(type, event))) event.preventDefault();
  }

  #toggleFullScreen(): void {
    const { document } = this.view;
    const change = document.fullscreenElement
      ? document.exitFullscreen()
      : document.documentElement.requestFullscreen?.({ navigationUI: "hide" });
    void change?.catch(() => undefined);
  }
}
