import { expect } from "@playwright/test";
import { api, drawing, MISTAKES, tone } from "../fixtures/mistaken-sketches";
import { test } from "../fixtures/playground";

test("every mistaken sketch gets its answer, at its line", async ({ playground }) => {
  test.setTimeout(240_000);
  for (const [source, kind, line, text] of MISTAKES) {
    await playground.reset();
    const { problems } = await playground.attempt(source);
    const title = JSON.stringify(source);
    if (kind === "refused") expect.soft(problems, title).toMatchObject([{ line, message: text }]);
    else
      await expect
        .poll(() => playground.logs(), title)
        .toEqual([{ level: kind === "warned" ? "warn" : "error", line, text }]);
  }
});

test("a warning comes once in a run, and again in the next", async ({ page, playground }) => {
  const source = drawing(
    "circle, context",
    `circle({ cx: 1, cy: 1, radius: 1, color: "red" }); context.fillStyle = "#" + (globalThis.drawn = (globalThis.drawn ?? 0) + 1) + "z";`,
  );
  for (const count of [2, 4]) {
    await playground.run(source);
    const from = await playground.peek("drawn");
    await expect.poll(() => playground.peek("drawn")).toBeGreaterThan(from + 20);
    await expect.poll(() => playground.texts("warn")).toHaveLength(count);
  }
  await expect(page.getByRole("log", { name: "Console" }).getByTitle("Times in a row")).toHaveCount(0);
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
  await expect.poll(() => playground.logs()).toMatchObject([{ level: "warn", line: 3 }]);
  await expect(playground.page.getByRole("status", { name: "Run state" })).toContainText(
    "Playing, with a warning",
  );
});

test.describe("in the editor", () => {
  test.use({ editor: true });

  test("quick fixes straighten the quotes and add the import", async ({ page, playground }) => {
    await playground.attempt(api("tempo", "tempo(90); // “fast”", "loop(“beat”, ‘bd sn’);"));
    await page.locator(".view-line", { hasText: "beat" }).click({ timeout: 60_000 });
    for (const title of ["Mend the pasted characters", 'import { tempo, loop } from "attacca";']) {
      const fix = page.locator(".action-widget").getByText(title);
      // The type checker finds the unknown name in its own time.
      await expect(async () => {
        await page.keyboard.press("Alt+Enter");
        await expect(fix).toBeVisible({ timeout: 2000 });
      }).toPass({ timeout: 60_000 });
      await page.keyboard.press("Enter");
      await expect(fix).toBeHidden();
    }
    const files = await page.evaluate(() => window.attacca.files());
    expect(files).toEqual({
      "main.ts": api("tempo, loop", "tempo(90); // “fast”", `loop("beat", 'bd sn');`),
    });
    await playground.run(files);
  });
});
