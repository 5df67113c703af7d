import type { Plugin } from "vite";

/** Makes the browser fetch the sandbox's bundle in parallel with the page's script, instead of after it. */
export function preloadSandbox(): Plugin {
  return {
    name: "attacca:preload-sandbox",
    transformIndexHtml: {
      order: "post",
      handler(_, { bundle }) {
        // The development server has no bundle.
        if (!bundle) return undefined;
        const path = Object.values(bundle).find(
          ({ type, fileName }) => type === "asset" && /^assets\/main-[^/]*\.js$/.test(fileName),
        )?.fileName;
        if (!path) throw new Error("The sandbox's bundle is not in the build.");
        const attrs = { rel: "preload", as: "fetch", crossorigin: true, href: `./${path}` };
        return [{ tag: "link", attrs, injectTo: "head" }];
      },
    },
  };
}
