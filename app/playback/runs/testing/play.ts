import { RunMachine } from "../run-machine";

export const OK = { ok: true, problems: [] };
export const THREW = { ok: false, problems: [{ message: "oops" }] };
export const COMPILES = { modules: {} };
export const TYPO = { problems: [{ message: "Unexpected end of file" }] };

export const sketch = (id, fields = {}) => ({
  id,
  files: { "main.ts": id },
  seed: 1,
  network: false,
  ...fields,
});

/** A machine whose first sandbox is open. Nothing is answered until the test does so. */
export function machineOnStage() {
  const machine = new RunMachine();
  const effects = [];
  let lastId = 0;
  /** Gives the kinds of the effects that the input has. */
  function take(kind, fields = {}) {
    const made = machine.take({ kind, ...fields });
    effects.push(...made);
    return made.map((effect) => effect.kind);
  }
  const stage = {
    machine,
    effects,
    take,
    last: (kind) => effects.findLast((effect) => effect.kind === kind),
    sent: () => effects.filter(({ kind }) => kind === "send").map(({ order }) => order.id),
    settled: (id) => effects.find((effect) => effect.kind === "settle" && effect.id === id),
    /** Gives the order's id. */
    order(cause, of, fields = {}) {
      take("order", { order: { id: ++lastId, cause, sketch: of, at: "now", ...fields } });
      return lastId;
    },
    /** Orders a run that has not hung, and that compiles. */
    compiled(cause, of, fields) {
      const id = stage.order(cause, of, fields);
      if (cause === "open" || cause === "move") take("hang checked", { id, hasHung: false });
      take("compiled", { id, compilation: COMPILES });
      return id;
    },
    answer: (id, outcome = OK) => take("answered", { id, outcome }),
  };
  take("sandbox opened");
  return stage;
}

/** The same, with a sketch "a" that has taken over as run 1 and has sent a checkpoint. */
export function machinePlaying(fields) {
  const stage = machineOnStage();
  const id = stage.compiled("open", sketch("a", fields));
  stage.answer(id);
  stage.take("checkpoint", { id, saved: "state of a" });
  stage.effects.length = 0;
  return stage;
}
