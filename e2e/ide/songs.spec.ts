import { expect } from "@playwright/test";
import { peak } from "../../runtime/sound/testing/analysis";
import { note, smf, track } from "../../runtime/song/testing/write-smf";
import { expectOnGrid, hitsIn } from "../fixtures/grid";
import { Playground, test } from "../fixtures/playground";
import { realtime } from "../fixtures/realtime";
import { recordSandbox } from "../fixtures/recorder";
import { RISING, sketch } from "../fixtures/song-sketches";

test("the scrub bar plays a stopped song, pauses it and seeks, and goes with it", async ({
  page,
  playground,
}) => {
  await playground.addAsset("a.mid", RISING);
  await playground.run(sketch("piece.loop = true; piece.play();"));
  await page.getByRole("button", { name: "Stop", exact: true }).click();
  await page.getByRole("button", { name: "Play a.mid" }).click();
  await expect.poll(async () => hitsIn(await playground.listen(0.7)).length).toBeGreaterThan(1);

  await page.getByRole("button", { name: "Pause a.mid" }).click();
  await page.getByRole("slider", { name: "Position in a.mid" }).click();
  await expect.poll(() => playground.ask("Math.round(piece.position)")).toBe(10);
  await expect(page.getByText(/0:(09|10) \/ 0:19/)).toBeVisible();

  await playground.run("");
  await expect(page.getByRole("slider", { name: /Position/ })).toHaveCount(0);
});

test("a dropped file offers a sketch that plays it", async ({ page, playground }) => {
  const drop = async (name, bytes) => {
    const dataTransfer = await page.evaluateHandle(
      ([name, bytes]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([Uint8Array.from(bytes)], name));
        return transfer;
      },
      [name, [...bytes]],
    );
    await page.dispatchEvent("body", "dragenter", { dataTransfer });
    await page.getByText("Drop files to add").dispatchEvent("drop", { dataTransfer });
  };
  await drop(`It's "x": 1.KAR`, RISING.slice(0, -30));
  await page.getByRole("button", { name: "Play it in a new sketch" }).click();
  await expect(page.getByRole("button", { name: `Pause It's "x": 1.KAR` })).toBeVisible();
  expect(peak((await playground.listen(1.5)).samples)).toBeGreaterThan(0.03);
  expect(await playground.logs()).toEqual([
    { level: "warn", line: 4, text: expect.stringContaining("is cut off") },
  ]);
  await page.screenshot({ path: test.info().outputPath("song.png") });
  await page.reload();
  await expect(page.getByRole("slider", { name: /^Position in It's/ })).toBeVisible();
});

test(
  "100,000 notes load while the music keeps time, and a song keeps its place in a new sandbox",
  realtime(),
  async ({ playground }) => {
    const notes = Array.from({ length: 100_000 }, (_, step) => note(2 * step, 5, 30 + (step % 60)));
    await playground.addAsset("a.mid", smf([track(notes.flat())]));
    const beat = `A.loop("beat", "rim*8");`;
    await playground.run(`import * as A from "attacca"; ${beat}`);
    const from = (await playground.audioTime()) + 0.3;
    await playground.listen(0.5);
    await playground.run(sketch(beat));
    expectOnGrid(await playground.recording(from, (await playground.audioTime()) + 0.6), 0.25);
    expect(await playground.ask("[piece.notes.length, piece.notesBetween(500.001, 500.999).length]")).toEqual(
      [100_000, 102],
    );

    await playground.ask("piece.play(300)");
    await playground.listen(1.2);
    await playground.ask("globalThis.isOld = true");
    await playground.attempt(`/^(a+)+$/.test("a".repeat(60) + "b");`);
    await expect
      .poll(() =>
        playground
          .ask("!globalThis.isOld && piece.playing && Math.floor(piece.position / 20)")
          .catch(() => 0),
      )
      .toBe(15);
  },
);

test("a link's song runs before the browser allows sound, and is heard after one click", async ({ page }) => {
  await page.route(/code-editor-.*\.js$/, () => {});
  await recordSandbox(page);
  const source = `import { song } from "attacca"; (await song("lantern.mid")).play(); console.log("loaded");`;
  await page.goto(`#code=${encodeURIComponent(source)}`);
  // Nearly all that a test can do to a page counts as a gesture, so this only listens.
  const session = await page.context().newCDPSession(page);
  const text = async () =>
    (await session.send("Runtime.evaluate", { expression: "document.body.innerText" })).result.value;
  await expect.poll(text, { timeout: 30_000 }).toMatch(/0:0[1-9] \/ 0:\d\d[^]*Click for sound/);
  await page.getByRole("button", { name: "Click for sound" }).click();
  const playground = new Playground(page);
  await playground.soundIsOn();
  expect(peak((await playground.listen(1.5)).samples)).toBeGreaterThan(0.03);
});
