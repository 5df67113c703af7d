import { readdirSync, readFileSync } from "node:fs";
import { aim, report } from "./figures";
import { test } from "./lab";

const SLOWER = 4;
const PLAYED_MS = 6000;

const sketches = readdirSync("examples", { recursive: true })
  .filter((name) => name.endsWith(".ts") && new RegExp(process.env.ONLY ?? "").test(name))
  .map((name) => ({ name, source: readFileSync(`examples/${name}`, "utf8") }));

test("the gallery and the course on a slow processor", async ({ lab }) => {
  test.setTimeout(1_800_000);
  const playground = await lab.attacca();
  const { page } = playground;
  await page.getByRole("button", { name: "Perform", exact: true }).click();
  await page.getByRole("button", { name: "Health read-out" }).click();
  await page.keyboard.press("Escape");
  const figure = (name) =>
    page.getByRole("group", { name: "Health" }).locator(`dt:text-is("${name}") + dd`).innerText();
  const frame = playground.frame;
  for (const target of [page, frame])
    await (
      await page.context().newCDPSession(target)
    ).send("Emulation.setCPUThrottlingRate", { rate: SLOWER });

  const [failed, late, rates] = [[], [], []];
  for (const { name, source } of sketches) {
    await playground.reset();
    const { problems } = await playground.attempt(source);
    await page.waitForTimeout(PLAYED_MS);
    const errors = [...problems.map(({ message }) => message), ...(await playground.texts("error"))];
    if (errors.length > 0 || frame.isDetached()) failed.push(`${name}: ${errors[0]}`);
    const lateNotes = parseInt(await figure("Late notes"));
    if (lateNotes > 0) late.push(`${name} ${lateNotes}`);
    rates.push(Number(/(\d+) fps/.exec(await figure("Frame"))?.[1] ?? 0));
  }
  report(
    `${sketches.length} sketches, each for ${PLAYED_MS / 1000} s with the processor slowed ${SLOWER} times`,
    {
      "refused, halted or taken for hung": aim(failed.join("; ") || "none", failed.length === 0),
      "with late notes": aim(late.join(", ") || "none", late.length === 0),
      "frames a second": `${Math.min(...rates)} to ${Math.max(...rates)}`,
    },
  );
});
