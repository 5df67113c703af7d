import sans from "@fontsource-variable/instrument-sans/files/instrument-sans-latin-wght-normal.woff2?url";
import mono from "@fontsource-variable/jetbrains-mono/files/jetbrains-mono-latin-wght-normal.woff2?url";

let faces: FontFace[] | undefined;

/** The fonts of `theme.css`. Until this is called the system's fonts are used, so that the stage loads first. */
export function useFonts(): void {
  faces ??= [
    new FontFace("Instrument Sans", `url("${sans}")`, { weight: "400 700", display: "swap" }),
    new FontFace("JetBrains Mono", `url("${mono}")`, { weight: "100 800", display: "swap" }),
  ];
  for (const face of faces) document.fonts.add(face);
}
