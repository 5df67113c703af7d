import { build } from "vite";
import { nativeAudioAlias } from "../../../scripts/native-audio";
import { threeAddons } from "../../../scripts/three-addons";

/** Builds a classic script from the source, as the site's build does, but with names left readable. */
export async function bundle(entry: string): Promise<string> {
  const { output } = await build({
    configFile: false,
    logLevel: "error",
    publicDir: false,
    plugins: [threeAddons()],
    resolve: { alias: [nativeAudioAlias] },
    build: {
      write: false,
      target: "es2023",
      minify: false,
      modulePreload: false,
      rolldownOptions: {
        input: entry,
        output: {
          format: "iife",
          codeSplitting: false,
          comments: false,
          minify: { compress: false, mangle: false },
        },
      },
    },
  });
  return output[0].code;
}
