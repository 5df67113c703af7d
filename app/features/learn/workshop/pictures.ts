import { IMAGE_NAME } from "../../../../runtime/assets/kinds";
import { linkedFile } from "./paths";
import type { Handout } from "./workshop";

/**
 * The address of a workshop's own picture. It is no blob address, which has the page's origin: an SVG that is
 * opened in a tab of its own would run its scripts there.
 */
export async function pictureIn(
  { assets }: Handout,
  from: string,
  written: string,
): Promise<string | undefined> {
  const file = linkedFile(assets, from, written);
  const kind = file && IMAGE_NAME.exec(file.name)?.[1]?.toLowerCase();
  if (!file || !kind) return undefined;
  const reader = new FileReader();
  reader.readAsDataURL(
    new Blob([file.blob], { type: `image/${{ svg: "svg+xml", jpg: "jpeg" }[kind] ?? kind}` }),
  );
  await new Promise((resolve) => (reader.onloadend = resolve));
  return (reader.result as string | null) ?? undefined;
}
