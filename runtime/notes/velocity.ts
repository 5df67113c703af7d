/** How hard a note is struck if nothing says so. */
export const DEFAULT_VELOCITY = 0.8;
