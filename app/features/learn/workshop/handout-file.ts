import { zipSync } from "fflate";
import { safeFileName } from "../../../ui/files/file-name";
import { pagesOf } from "./read-workshop";
import { type Handout, isTitlePage, sourceBeside, type Workshop } from "./workshop";

/** With a workshop.md, a zip is never taken for one of sketches. */
function withTitlePage(texts: Handout["texts"], title: string): Handout["texts"] {
  const pages = pagesOf(texts);
  if (pages.some(({ name }) => isTitlePage(name))) return texts;
  if (pages.length > 1) return [...texts, { name: "workshop.md", text: `---\ntitle: ${title}\n---\n` }];
  const page = pages[0]!;
  if (sourceBeside(page.name, "sketch", texts)) return texts;
  return texts.map((each) =>
    each === page ? { ...page, name: page.name.replace(/[^/]*$/, "workshop.md") } : each,
  );
}

/** The workshop as one file: its Markdown if that is all, and else a zip of its folder. */
export async function handoutFile({ title, handout }: Workshop): Promise<File> {
  const { texts, assets } = handout;
  if (texts.length === 1 && assets.length === 0) return new File([texts[0]!.text], `${title}.md`);
  const folder = safeFileName(handout.name || title);
  const entries: Parameters<typeof zipSync>[0] = {};
  for (const { name, text } of withTitlePage(texts, title))
    entries[`${folder}/${name}`] = new TextEncoder().encode(text);
  // Compressing samples and pictures gains little, and takes long.
  for (const { name, blob } of assets)
    entries[`${folder}/${name}`] = [new Uint8Array(await blob.arrayBuffer()), { level: 0 }];
  return new File([zipSync(entries) as Uint8Array<ArrayBuffer>], `${title}.zip`);
}
