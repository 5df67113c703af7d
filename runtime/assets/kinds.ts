/** Matches the name of an image file. */
export const IMAGE_NAME = /\.(a?png|jpe?g|jpe|jfif|pjpe?g?|gif|webp|avif|bmp|svg)$/i;

export const SOUND_NAME = /\.(wave?|mp3|og[ga]|opus|flac|m4a|aac|aif[fc]?|caf|weba)$/i;

/** The types that a browser does not tell from a file's bytes, or that a sketch may ask for. */
const MEDIA_TYPES: Record<string, string> = {
  css: "text/css",
  csv: "text/csv",
  htm: "text/html",
  html: "text/html",
  json: "application/json",
  mp4: "video/mp4",
  svg: "image/svg+xml",
  txt: "text/plain",
  vtt: "text/vtt",
  wasm: "application/wasm",
  webm: "video/webm",
  xml: "application/xml",
};

export const mediaTypeOf = (name: string): string =>
  MEDIA_TYPES[/\.([a-z\d]{3,4})$/.exec(name.toLowerCase())?.[1] ?? ""] ?? "";
