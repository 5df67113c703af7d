import { type AssetHost, urlFor } from "./requests";

const CSS_URL = /\burl\(\s*(?:"([^"]*)"|'([^']*)'|([^"')]*?))\s*\)/gi;
const MAY_LOAD = /\b(src|href|poster)\s*=|\burl\(/i;

/** Whether an attribute makes its element load something. */
function loads({ localName }: Element, attribute: string): boolean {
  if (attribute === "src") return ["img", "audio", "video", "source", "track"].includes(localName);
  if (attribute === "poster") return localName === "video";
  return /^(xlink:)?href$/.test(attribute) && ["image", "feImage", "link"].includes(localName);
}

function changeSetter(
  prototype: object,
  name: string,
  change: (value: string, target: never) => string,
): void {
  const { set, ...rest } = Object.getOwnPropertyDescriptor(prototype, name) ?? {};
  if (!set) return;
  Object.defineProperty(prototype, name, {
    ...rest,
    set(value: unknown) {
      set.call(
        this,
        typeof value === "string" || value instanceof URL ? change(String(value), this as never) : value,
      );
    },
  });
}

function changeArguments(
  prototype: object,
  name: string,
  change: (args: unknown[], target: never) => void,
): void {
  const original = Reflect.get(prototype, name) as (...args: unknown[]) => unknown;
  Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]) {
    change(args, this as never);
    return original.apply(this, args);
  });
}

/** Lets images, video, audio, fonts and styles take an asset's name wherever they take a URL. */
export function showAssets(scope: Window & typeof globalThis, host: AssetHost): void {
  const url = (address: string): string => urlFor(address, host);
  const css = (text: string): string =>
    text.includes("url(")
      ? text.replace(CSS_URL, (whole, ...forms: (string | undefined)[]) => {
          const address = forms[0] ?? forms[1] ?? forms[2] ?? "";
          const found = url(address);
          return found === address ? whole : `url("${found}")`;
        })
      : text;
  const attribute = (element: Element, name: string, value: string): string =>
    name === "style" ? css(value) : loads(element, name) ? url(value) : value;

  const { set: setHtml } = Object.getOwnPropertyDescriptor(scope.Element.prototype, "innerHTML")!;
  /** In a template nothing loads, so the addresses can be changed first. */
  function html(text: string, into: Element): string {
    if (!MAY_LOAD.test(text)) return text;
    if (into.localName === "style") return css(text);
    const template = scope.document.createElement("template");
    const isSvg = into instanceof scope.SVGElement;
    setHtml!.call(template, isSvg ? `<svg>${text}</svg>` : text);
    for (const element of template.content.querySelectorAll("*")) {
      for (const each of element.attributes) each.value = attribute(element, each.name, each.value);
      if (element.localName === "style") element.textContent = css(element.textContent);
    }
    return (isSvg ? template.content.firstElementChild! : template).innerHTML;
  }

  for (const { prototype } of [
    scope.HTMLImageElement,
    scope.HTMLMediaElement,
    scope.HTMLSourceElement,
    scope.HTMLTrackElement,
  ])
    changeSetter(prototype, "src", url);
  changeSetter(scope.HTMLVideoElement.prototype, "poster", url);
  changeSetter(scope.HTMLLinkElement.prototype, "href", url);
  changeSetter(scope.Element.prototype, "innerHTML", html);
  changeArguments(
    scope.Element.prototype,
    "insertAdjacentHTML",
    (args, into) => (args[1] = html(String(args[1]), into)),
  );
  for (const [method, index] of [
    ["setAttribute", 0],
    ["setAttributeNS", 1],
  ] as const) {
    changeArguments(scope.Element.prototype, method, (args, element) => {
      const value = args[index + 1];
      if (typeof value === "string") args[index + 1] = attribute(element, String(args[index]), value);
    });
  }

  changeSetter(scope.CSSStyleDeclaration.prototype, "cssText", css);
  changeArguments(scope.CSSStyleDeclaration.prototype, "setProperty", (args) => {
    if (typeof args[1] === "string") args[1] = css(args[1]);
  });
  changeArguments(scope.CSSStyleSheet.prototype, "insertRule", (args) => (args[0] = css(String(args[0]))));
  scope.FontFace = new Proxy(scope.FontFace, {
    construct: (target, [family, source, ...rest], newTarget) =>
      Reflect.construct(
        target,
        [family, typeof source === "string" ? css(source) : source, ...rest],
        newTarget,
      ) as object,
  });
  scope.Audio = new Proxy(scope.Audio, {
    construct: (target, args) =>
      Reflect.construct(
        target,
        args.slice(0, 1).map((each) => each && url(String(each))),
      ) as object,
  });

  watchStyles(scope, css);
}

/**
 * A style element's text, and properties such as `style.backgroundImage`, cannot be caught as they are set. The
 * observer comes before the browser next computes styles, which is when it would load them.
 */
function watchStyles(scope: Window & typeof globalThis, css: (text: string) => string): void {
  function change(element: Element): void {
    const isSheet = element.localName === "style";
    const text = (isSheet ? element.textContent : element.getAttribute("style")) ?? "";
    const changed = css(text);
    if (changed === text) return;
    if (isSheet) element.textContent = changed;
    else element.setAttribute("style", changed);
  }
  new scope.MutationObserver((records) => {
    for (const { type, target, addedNodes } of records) {
      const element = target as HTMLElement;
      // Reading the whole attribute would be slow for the thousands that an animation sets.
      if (type === "attributes" ? element.style?.backgroundImage : element.localName === "style")
        change(element);
      for (const node of addedNodes)
        if (node instanceof scope.Element)
          [node, ...node.querySelectorAll("style, [style*='url(']")].forEach(change);
    }
  }).observe(scope.document, { subtree: true, childList: true, attributeFilter: ["style"] });
}
