import { expect, test } from "vitest";
import { animatable } from "../api";
import { createRig } from "../testing/rig";

function liveStage() {
  const rig = createRig();
  const { visualisation } = rig.run(() => {});
  const drawn = [];
  const make = (name) =>
    animatable().withRenderer(({ releaseFactor }) => drawn.push(`${name} ${releaseFactor}`));
  function drawnAt(ms) {
    drawn.length = 0;
    rig.clock.ms = ms;
    rig.stage.frame();
    return drawn;
  }
  return { ...rig, visualisation, make, drawnAt };
}

test.each(["add", "addPermanently"])("a held object whose id is taken fades out (%s)", (method) => {
  const { visualisation, make, drawnAt } = liveStage();
  visualisation[method]("C4", make("old").attack());
  const newer = make("new").attack();
  visualisation[method]("C4", newer);
  expect(drawnAt(500)).toEqual(["old 0.5", "new 1"]);
  expect(drawnAt(1000)).toEqual(["new 1"]);
  expect(visualisation.get("C4")).toBe(newer);
});

test("a fading object whose id is taken finishes its own fade, and an idle one goes", () => {
  const { visualisation, make, drawnAt } = liveStage();
  visualisation.add("a", make("fading").attack().release(4000));
  visualisation.addPermanently("a", make("idle"));
  visualisation.addPermanently("a", make("last"));
  expect(drawnAt(3000)).toEqual(["fading 0.25", "last 0"]);
});

test("one object can be added again and again", () => {
  const { visualisation, make, drawnAt } = liveStage();
  const object = make("it");
  visualisation.add(60, object.attack());
  visualisation.add(60, object.attack());
  expect(drawnAt(0)).toEqual(["it 1"]);
  object.release(100);
  expect(drawnAt(100)).toEqual([]);
  visualisation.add(60, object);
  visualisation.get(60).attack();
  expect(drawnAt(200)).toEqual(["it 1"]);
});

test("an object that is added back while it fades is drawn once, and stays held", () => {
  const { visualisation, make, drawnAt } = liveStage();
  const [a, b] = [make("a"), make("b")];
  for (const object of [a, b, a]) visualisation.add("turn", object.attack());
  expect(drawnAt(500)).toEqual(["b 0.5", "a 1"]);
});

test("renderers may add and remove during a frame", () => {
  const { visualisation, make, drawnAt } = liveStage();
  const editor = animatable().withRenderer(() => {
    visualisation.remove("editor");
    visualisation.remove("doomed");
    visualisation.addPermanently("child", make("child"));
  });
  visualisation.addPermanently("editor", editor);
  visualisation.addPermanently("doomed", make("doomed"));
  visualisation.addPermanently("bystander", make("bystander"));
  expect(drawnAt(0)).toEqual(["bystander 0"]);
  expect(drawnAt(1)).toEqual(["bystander 0", "child 0"]);
});

test("the 50,001st object is refused by name, and nothing is lost", async () => {
  const { visualisation, make, drawnAt, prepare } = liveStage();
  for (let id = 0; id < 50_000; id++) visualisation.add(id, make(id).attack());
  expect(() => visualisation.add(0, make("extra"))).toThrow("its limit is 50,000 objects");
  expect(drawnAt(2000)).toHaveLength(50_000);

  const oneMore = prepare((setUp) => setUp.visualisation.add("extra", make("extra")));
  await expect(oneMore.ready()).rejects.toThrow("50,000");

  visualisation.get(7).release(0);
  visualisation.add("extra", make("extra").attack());
  expect(drawnAt(2001).at(-1)).toBe("extra 1");
});

test("mistakes with objects say what to write", () => {
  const { visualisation, make, warnings } = liveStage();
  expect(() => visualisation.add(make("a"))).toThrow(
    "add's id must be text or a number, but it is an object",
  );
  expect(() => visualisation.add("a", make)).toThrow("must be an animatable, but it is a function");
  expect(() => make("a").attack(NaN)).toThrow("attack's velocity must be a number");
  expect(() => make("a").release(-1)).toThrow("release's duration must be 0 or more, but it is -1");
  expect(() => animatable(() => {})).toThrow(".withRenderer(");
  visualisation.add("bare", animatable());
  expect(warnings).toEqual([expect.stringContaining("without a renderer")]);
});
