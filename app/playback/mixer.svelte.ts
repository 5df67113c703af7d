import type { Mix } from "../../sandbox/protocol/commands";

/** Which loops are muted or soloed. It goes by their names, so it holds across runs. */
export class Mixer {
  mix = $state.raw<Mix>({ muted: [], soloed: [] });
  readonly #apply: (mix: Mix) => void;

  constructor(apply: (mix: Mix) => void) {
    this.#apply = apply;
  }

  toggle(kind: keyof Mix, name: string): void {
    const names = this.mix[kind];
    this.#apply(
      (this.mix = {
        ...this.mix,
        [kind]: names.includes(name) ? names.filter((each) => each !== name) : [...names, name],
      }),
    );
  }

  clear(): void {
    this.#apply((this.mix = { muted: [], soloed: [] }));
  }
}
