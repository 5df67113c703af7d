import { MediaQuery } from "svelte/reactivity";
import * as v from "valibot";
import { Preference } from "../../document/storage/preference.svelte";
import { SafeStorage } from "../../document/storage/safe-storage";
import type { Command } from "../../ui/commands/command";
import { type Theme, THEMES } from "../../ui/themes";

export const THEME_TITLES: Record<Theme, string> = {
  dark: "Dark",
  light: "Light",
  contrast: "High contrast",
};

const TEXT_SCALES = [1, 1.15, 1.3, 1.5, 1.75];

/**
 * The theme and the text size, kept on the page's root. Construct it while a component starts, since it makes
 * effects.
 */
export class Appearance {
  readonly #storage = new SafeStorage();
  /** index.html reads this too, before the first paint. */
  readonly #theme = new Preference<Theme | undefined>(this.#storage, "theme", v.picklist(THEMES), undefined);
  readonly #scale = new Preference(this.#storage, "text-scale", v.picklist(TEXT_SCALES), 1);
  readonly #wantsContrast = new MediaQuery("(prefers-contrast: more)");

  constructor() {
    $effect.pre(() => {
      const root = document.documentElement;
      root.dataset.theme = this.theme;
      root.style.setProperty("--scale", String(this.scale));
    });
  }

  /** Dark also on a light system, since a bright page outshines the picture. */
  get theme(): Theme {
    return this.#theme.value ?? (this.#wantsContrast.current ? "contrast" : "dark");
  }

  set theme(theme: Theme) {
    this.#theme.value = theme;
  }

  get scale(): number {
    return this.#scale.value;
  }

  commands(): Command[] {
    const resizing = (id: string, title: string, steps: number): Command => {
      const next = (): number | undefined => TEXT_SCALES[TEXT_SCALES.indexOf(this.scale) + steps];
      return {
        id,
        title,
        group: "View",
        synonyms: "font size zoom",
        isAvailable: () => next() !== undefined,
        perform: () => (this.#scale.value = next() ?? this.scale),
      };
    };
    return [
      ...THEMES.map((theme): Command => ({
        id: `theme-${theme}`,
        title: `${THEME_TITLES[theme]} theme`,
        group: "View",
        synonyms: "colours colors appearance",
        isOn: () => this.theme === theme,
        perform: () => (this.theme = theme),
      })),
      resizing("larger-text", "Larger text", 1),
      resizing("smaller-text", "Smaller text", -1),
    ];
  }
}
