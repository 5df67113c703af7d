import { afterEach, expect, test } from "vitest";
import { LAYER_ATTRIBUTE } from "../../runtime/stage/layer";
import { createOwners } from "../testing/owners";
import { OwnedElements, ownElements } from "./elements";
import { KeptResources } from "./kept";

afterEach(() => document.querySelector("iframe").remove());

/** A document of its own, in which every added element gets an owner. */
function createDocument() {
  const page = document.body.appendChild(document.createElement("iframe")).contentDocument;
  const canvas = page.createElement("canvas");
  const elements = new OwnedElements(canvas);
  const owners = createOwners((owner) => elements.ownerChanged(owner));
  ownElements(page, elements, owners.executingOwner);

  /** The elements come from the test's document, so that `instanceof` knows them. */
  function add(owner, tag, fields = {}, parent = page.body) {
    const element = Object.assign(document.createElement(tag), fields);
    owners.as(owner, () => parent.append(element));
    return element;
  }

  function keepElement(run, fields) {
    const kept = new KeptResources(owners.host);
    const create = () => page.body.appendChild(Object.assign(document.createElement("p"), fields));
    return kept.ask(run, "element", create);
  }

  return { ...owners, page, canvas, elements, add, keepElement };
}

test("a set-up's element is hidden until the swap, and removed at the next", async () => {
  const { createRun, swapIn, add } = createDocument();
  const old = add(createRun("in charge"), "p");
  const next = createRun();
  const fresh = add(next, "p");
  await Promise.resolve();
  expect([old.checkVisibility(), fresh.checkVisibility()]).toEqual([true, false]);
  swapIn(next);
  expect([old.isConnected, fresh.checkVisibility()]).toEqual([false, true]);
});

test("a set-up's style sheet applies only from the swap", async () => {
  const { page, createRun, swapIn, add } = createDocument();
  const run = createRun();
  add(run, "style", { textContent: "body { opacity: 0.5 }" }, page.head);
  await Promise.resolve();
  expect(getComputedStyle(page.body).opacity).toBe("1");
  swapIn(run);
  expect(getComputedStyle(page.body).opacity).toBe("0.5");
});

test("what two runs add in one task is told apart, also one's element inside the other's", async () => {
  const { createRun, add, elements } = createDocument();
  const [old, refused] = [createRun("in charge"), createRun()];
  const box = add(old, "div");
  const [own, foreign] = [add(old, "p", {}, box), add(refused, "p", {}, box)];
  await Promise.resolve();
  expect(elements.ownerOf(own)).toBe(old);
  refused.end();
  expect([...box.children]).toEqual([own]);
  expect(foreign.isConnected).toBe(false);
});

test("each run finds its own element under a shared id, and every run finds a kept one", () => {
  const { page, createRun, as, add, keepElement } = createDocument();
  const [old, next, empty] = [createRun("in charge"), createRun(), createRun()];
  const kept = keepElement(old, { id: "kept" });
  const olds = add(old, "p", { id: "1 score" });
  const find = (run) => as(run, () => page.getElementById("1 score"));
  expect(find(old)).toBe(olds);
  const nexts = add(next, "p", { id: "1 score" });
  expect(find(next)).toBe(nexts);
  expect(find(empty)).toBeNull();
  expect(as(next, () => page.querySelector("#kept"))).toBe(kept);
  expect(page.getElementById("")).toBeNull();
});

test("a kept element stays when the run that moved it ends", async () => {
  const { page, createRun, as, keepElement } = createDocument();
  const run = createRun("in charge");
  const kept = keepElement(run);
  as(run, () => page.body.prepend(kept));
  await Promise.resolve();
  run.end();
  expect(kept.isConnected).toBe(true);
});

test("an element that was taken out of the document is no longer its owner's to remove", async () => {
  const { createRun, add } = createDocument();
  const run = createRun("in charge");
  const element = add(run, "p");
  await Promise.resolve();
  const drawer = document.createElement("div");
  drawer.append(element);
  await Promise.resolve();
  run.end();
  expect(element.parentNode).toBe(drawer);
});

test("what is inside a layer is left to the layer", async () => {
  const { page, createRun, add } = createDocument();
  const layer = page.body.appendChild(document.createElement("div"));
  layer.toggleAttribute(LAYER_ATTRIBUTE, true);
  const run = createRun("in charge");
  const mark = add(run, "p", {}, layer);
  await Promise.resolve();
  run.end();
  expect(mark.isConnected).toBe(true);
});

test("the stage's canvas and styles come back when a sketch empties the document, and belong to no run", async () => {
  const { page, canvas, createRun, as } = createDocument();
  const run = createRun("in charge");
  as(run, () => [page.head, page.body].forEach((part) => (part.innerHTML = "")));
  await new Promise((resolve) => setTimeout(resolve));
  run.end();
  expect([canvas.isConnected, getComputedStyle(page.body).pointerEvents]).toEqual([true, "none"]);
});
