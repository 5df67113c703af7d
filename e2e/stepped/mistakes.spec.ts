import { expect } from "@playwright/test";
import { advisedEdits } from "../../app/features/editor/fixes/advised-edits";
import { MISTAKES, tone } from "../fixtures/mistaken-sketches";
import { test } from "./harness/sweep";

test.use({ stageSize: { width: 160, height: 120 } });

test("every mistaken sketch gets its answer, at its line", async ({ playground }) => {
  for (const [source, kind, line, text] of MISTAKES) {
    await playground.reset();
    const { problems } = await playground.attempt(source);
    const title = JSON.stringify(source);
    if (kind === "refused") expect.soft(problems, title).toMatchObject([{ line, message: text }]);
    else
      await playground
        .poll(() => playground.logs(), { message: title })
        .toEqual([{ level: kind === "warned" ? "warn" : "error", line, text }]);
  }
});

test("each quick fix does away with its mistake", async ({ playground }) => {
  let fixed = 0;
  for (const [source, , line, text] of MISTAKES) {
    const edits = typeof source === "string" ? advisedEdits(source, text, line) : [];
    if (edits.length === 0) continue;
    fixed++;
    const mended = edits.reduceRight(
      (all, { from, to, text }) => all.slice(0, from) + text + all.slice(to),
      source,
    );
    await playground.reset();
    const { problems } = await playground.attempt(mended);
    await playground.listen(0.3);
    // Some of these sketches have a second mistake.
    const answers = [
      ...problems.map(({ message }) => message),
      ...(await playground.logs()).map(({ text }) => text),
    ];
    expect.soft(answers, mended).not.toContain(text);
    expect.soft(answers.join(), mended).not.toMatch(/^(Expected|Unexpected|SyntaxError)/);
  }
  expect(fixed).toBeGreaterThan(50);
});

test("sound that goes anywhere gets no warning", async ({ playground }) => {
  await playground.run(
    tone(
      'import { instrument, keep, loop } from "attacca";',
      "const last = new Tone.Synth();",
      "const osc = () => new Tone.Oscillator({ volume: -40 }).start();",
      "const carrier = osc().toDestination();",
      "osc().connect(new Tone.Gain(9).connect(carrier.frequency));",
      "new Tone.LFO().start().connect(carrier.detune); new Tone.LFO().start();",
      "for (const kind of [Tone.Meter, Tone.FFT, Tone.Waveform, Tone.Analyser]) osc().connect(new kind());",
      "Tone.connect(osc(), Tone.getDestination()); osc().output.connect(Tone.getDestination());",
      "osc().fan(new Tone.Gain(), Tone.getDestination()); osc().toDestination().disconnect();",
      'const sender = new Tone.Channel(); osc().connect(sender); sender.send("bus");',
      "const loopBack = new Tone.Delay(0.1).toDestination(); osc().chain(loopBack, new Tone.Gain(0.1), loopBack);",
      'keep("drone", osc).connect(new Tone.Filter().toDestination());',
      'const routed = new Tone.Synth(); routed.triggerAttackRelease("C4", 0.1); loop("a", "c4*8", { instrument: routed });',
      'instrument("keys").triggerAttackRelease("C4", 0.1); new Tone.Synth();',
      'new Tone.NoiseSynth().toDestination().triggerAttackRelease("8n");',
      'new Tone.PolySynth().toDestination().triggerAttackRelease(["C4", 440, Tone.Frequency("E4")], "8n");',
      "const late = osc(); await new Promise((done) => setTimeout(done, 400)); late.toDestination();",
      // By the time that this one is told of, the others have been looked at.
      'setTimeout(() => last.triggerAttackRelease("C4", 0.1), 600);',
    ),
  );
  await playground.poll(() => playground.logs()).toMatchObject([{ level: "warn", line: 3 }]);
});
