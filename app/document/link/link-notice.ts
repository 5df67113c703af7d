import type { Notices } from "../../ui/notices.svelte";
import type { SketchBundle } from "../sketch/sketch";
import { readLink } from "./link";

/** The sketch in a link's fragment, or nothing and a notice that says why. */
export async function readLinkOrSayWhy(
  fragment: string,
  notices: Notices,
): Promise<SketchBundle | undefined> {
  notices.dismiss("link");
  try {
    return await readLink(fragment);
  } catch (error) {
    notices.show({ topic: "link", text: `This link could not be opened. ${(error as Error).message}` });
    return undefined;
  }
}
