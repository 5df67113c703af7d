/** The names of the files that count as images. It captures the ending. */
export const IMAGE_NAME = /\.(a?png|jpe?g|gif|webp|avif|bmp|svg)$/i;
