import type { Key } from "../../../../runtime/keys/key";
import { learn, usLayout, withCharacter } from "../../../../runtime/views/typing/layout";

/** Chromium alone has this. */
export interface LayoutSource {
  keyboard?: { getLayoutMap?(): Promise<ReadonlyMap<string, string>> };
}

/** What the user's keys type: as the browser says, or else as on a US keyboard until presses show otherwise. */
export class UserLayout {
  legends = $state.raw(usLayout());

  async ask({ keyboard }: LayoutSource): Promise<void> {
    // It is refused in a frame of another site.
    const map = await keyboard?.getLayoutMap?.().catch(() => undefined);
    for (const [code, character] of map ?? []) this.legends = withCharacter(this.legends, code, character);
  }

  learn(keys: readonly Key[]): void {
    this.legends = keys.reduce(learn, this.legends);
  }
}
