import type { Run } from "../../runtime/run/run";
import { LAYER_ATTRIBUTE } from "../../runtime/stage/layer";
import type { ExecutingOwner, SketchOwner } from "./owner";

const HIDDEN = "data-attacca-hidden";
const STYLE = `[${HIDDEN}] { display: none !important }
html { touch-action: pinch-zoom; -webkit-touch-callout: none; -webkit-tap-highlight-color: transparent }
canvas { -webkit-user-select: none; user-select: none }
 body { pointer-events: none } :where(body > *) { pointer-events: auto }`;

/** Shows the stage in a document, and makes the elements that a sketch adds to it belong to their owner. */
export function ownElements(
  document: Document,
  elements: OwnedElements,
  executingOwner: ExecutingOwner,
): void {
  elements.attach();

  // While two runs exist, each must find its own element under an id or class that both use.
  const queryAll = document.querySelectorAll.bind(document);
  function queryFirst(selector: string): Element | null {
    const run = executingOwner()?.run;
    elements.catchUp();
    return [...queryAll(selector)].find((element) => !run || !elements.isOfOtherRun(element, run)) ?? null;
  }
  document.querySelector = queryFirst;
  document.getElementById = (id) =>
    id === "" ? null : (queryFirst(`#${CSS.escape(id)}`) as HTMLElement | null);
}

/** Knows who added each node to the document. A node is hidden until its owner takes over, and goes when it ends. */
export class OwnedElements {
  readonly #owners = new WeakMap<Node, SketchOwner>();
  readonly #disowners = new WeakMap<Node, () => void>();
  readonly #observer = new MutationObserver((records) => this.#adopt(records));
  readonly #document: Document;
  readonly #style: HTMLStyleElement;
  #lastOwner: WeakRef<SketchOwner> | undefined;

  constructor(private readonly canvas: HTMLCanvasElement) {
    this.#document = canvas.ownerDocument;
    this.#style = this.#document.createElement("style");
    this.#style.textContent = STYLE;
  }

  /** Puts the stage's canvas into its document, and starts to watch what else is added. */
  attach(): void {
    this.#document.head.append(this.#style);
    this.#document.body.append(this.canvas);
    this.#observer.observe(this.#document.documentElement, { childList: true, subtree: true });
  }

  /** Takes note of the changes that the observer has not delivered yet. */
  catchUp(): void {
    this.#adopt(this.#observer.takeRecords());
  }

  /** A kept element is no run's, so every run finds it. */
  isOfOtherRun(node: Node, run: Run): boolean {
    const owner = this.ownerOf(node);
    return owner !== undefined && Object.is(owner.run, owner) && owner.run !== run;
  }

  ownerOf(node: Node | null): SketchOwner | undefined {
    return node ? (this.#owners.get(node) ?? this.ownerOf(node.parentNode)) : undefined;
  }

  /** Nodes that are added from now on belong to this owner. */
  ownerChanged(owner: SketchOwner): void {
    this.catchUp();
    this.#lastOwner = new WeakRef(owner);
  }

  #adopt(records: MutationRecord[]): void {
    if (records.length === 0) return;
    const owner = this.#lastOwner?.deref();
    for (const { target, addedNodes, removedNodes } of records) {
      for (const node of removedNodes) if (!node.isConnected) this.#disowners.get(node)?.();
      if (!owner || this.ownerOf(target) === owner) continue;
      if (target instanceof Element && target.closest(`[${LAYER_ATTRIBUTE}]`)) continue;
      for (const node of addedNodes) {
        if (node.isConnected && node !== this.canvas && node !== this.#style)
          this.#own(node as ChildNode, owner);
      }
    }
    // A sketch that sets the body's innerHTML removes these too.
    if (!this.#style.isConnected) this.#document.head.append(this.#style);
    if (!this.canvas.isConnected) this.#document.body.prepend(this.canvas);
  }

  #own(node: ChildNode, addedBy: SketchOwner): void {
    // A kept element stays kept when a run puts it somewhere.
    const before = this.#owners.get(node);
    const owner = before && !before.ended ? before : addedBy;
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
