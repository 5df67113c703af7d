/** Matches the name of an image file, and captures its extension. */
export const IMAGE_NAME = /\.(a?png|jpe?g|gif|webp|avif|bmp|svg)$/i;
