import type { Page } from "@playwright/test";
import type { Camera } from "./camera.js";

/** What happens before a sketch's picture is taken. */
export interface Pose {
  /** How long it plays. */
  seconds?: number;
  /** MIDI notes that are played meanwhile. Each is held until the third after it begins. */
  notes?: number[];
}

const USUAL_SECONDS = 3.6;
const PATIENCE_MS = 120_000;

/** Leaving the editor out spares the processor, which the picture needs. */
export async function openPlayground(page: Page, { hasEditor }: { hasEditor: boolean }): Promise<void> {
  page.setDefaultTimeout(PATIENCE_MS);
  if (!hasEditor) await page.route(/code-editor-.*\.js$/, () => {});
  await page.goto("/");
  await page.evaluate(() => window.attacca.ready);
  // Some pictures are drawn from the sound, which needs a gesture.
  await page.mouse.click(1, 1);
  if (hasEditor) await page.locator(".monaco-editor .view-line").first().waitFor();
}

/** The playground with nothing to be seen but its stage, which has this size. */
export async function openStage(camera: Camera, viewport: { width: number; height: number }): Promise<Page> {
  const page = await camera.newPage({ viewport });
  await openPlayground(page, { hasEditor: false });
  await page.addStyleTag({
    content: `body * { visibility: hidden !important }
      body iframe { visibility: visible !important; position: fixed !important; inset: 0 !important }`,
  });
  return page;
}

/** Plays a sketch from its start. It fails if the sketch is refused or writes to the console. */
export async function play(page: Page, source: string, pose: Pose = {}): Promise<void> {
  const faults = await page.evaluate(playInPage, { source, seconds: USUAL_SECONDS, notes: [], ...pose });
  if (faults.length > 0) throw new Error(faults.join(" "));
}

async function playInPage({
  source,
  seconds,
  notes,
}: Required<Pose> & { source: string }): Promise<string[]> {
  const { attacca } = window;
  await attacca.reset();
  const { problems } = await attacca.run(source);
  if (problems.length > 0) return problems.map(({ message }) => message);
  for (let index = 0; index < Math.max(1, notes.length); index++) {
    const [down, up] = [notes[index], notes[index - 3]];
    if (up) attacca.midi([0x80, up, 0]);
    if (down) attacca.midi([0x90, down, 100]);
    await new Promise((resolve) => setTimeout(resolve, (1000 * seconds) / Math.max(1, notes.length)));
  }
  return attacca.logs().map(({ text }) => text);
}
