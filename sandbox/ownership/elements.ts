import { LAYER_ATTRIBUTE } from "../../runtime/stage/layer";
import type { Ambient, SketchOwner } from "./owner";

const HIDDEN = "data-attacca-hidden";
const STYLE = `[${HIDDEN}] { display: none !important }
html { touch-action: pinch-zoom } body { pointer-events: none } :where(body > *) { pointer-events: auto }`;

/** Makes the nodes that a sketch adds to the document belong to their owner, and hides them during set-up. */
export class OwnedElements {
  readonly #owners = new WeakMap<Node, SketchOwner>();
  readonly #disowners = new WeakMap<Node, () => void>();
  readonly #observer = new MutationObserver((records) => this.#adopt(records));
  readonly #style: HTMLStyleElement;
  #adding: WeakRef<SketchOwner> | undefined;

  constructor(
    private readonly document: Document,
    private readonly canvas: HTMLCanvasElement,
    ambient: Ambient,
  ) {
    this.#style = document.head.appendChild(document.createElement("style"));
    this.#style.textContent = STYLE;
    document.body.append(canvas);
    this.#observer.observe(document.documentElement, { childList: true, subtree: true });

    // While two runs exist, each must find its own element under an id or class that both use.
    const all = document.querySelectorAll.bind(document);
    const first = (selector: string): Element | null => {
      const run = ambient()?.run;
      this.#adopt(this.#observer.takeRecords());
      const isOtherRuns = (owner?: SketchOwner): boolean =>
        owner !== undefined && Object.is(owner.run, owner) && owner.run !== run;
      return [...all(selector)].find((element) => !run || !isOtherRuns(this.ownerOf(element))) ?? null;
    };
    document.querySelector = first;
    document.getElementById = (id) =>
      id === "" ? null : (first(`#${CSS.escape(id)}`) as HTMLElement | null);
  }

  ownerOf(node: Node | null): SketchOwner | undefined {
    return node ? (this.#owners.get(node) ?? this.ownerOf(node.parentNode)) : undefined;
  }

  /** What is added from now on is this owner's. */
  switched(owner: SketchOwner): void {
    this.#adopt(this.#observer.takeRecords());
    this.#adding = new WeakRef(owner);
  }

  #adopt(records: MutationRecord[]): void {
    if (records.length === 0) return;
    const owner = this.#adding?.deref();
    for (const { target, addedNodes, removedNodes } of records) {
      for (const node of removedNodes) if (!node.isConnected) this.#disowners.get(node)?.();
      if (!owner || this.ownerOf(target) === owner) continue;
      if (target instanceof Element && target.closest(`[${LAYER_ATTRIBUTE}]`)) continue;
      for (const node of addedNodes) {
        if (node.isConnected && node !== this.canvas && node !== this.#style)
          this.#own(node as ChildNode, owner);
      }
    }
    // Setting innerHTML takes these out too.
    if (!this.#style.isConnected) this.document.head.append(this.#style);
    if (!this.canvas.isConnected) this.document.body.prepend(this.canvas);
  }

  #own(node: ChildNode, adding: SketchOwner): void {
    // A kept element stays kept when a run puts it somewhere.
    const before = this.#owners.get(node);
    const owner = before && !before.ended ? before : adding;
    this.#owners.set(node, owner);
    this.#disowners.get(node)?.();
    this.#disowners.set(
      node,
      owner.own(() => node.remove()),
    );

    if (owner.phase === "in charge" || !(node instanceof Element)) return;
    if (node instanceof HTMLStyleElement) {
      node.disabled = true;
      owner.onceInCharge(() => (node.disabled = false));
    } else {
      node.toggleAttribute(HIDDEN, true);
      owner.onceInCharge(() => node.removeAttribute(HIDDEN));
    }
  }
}
