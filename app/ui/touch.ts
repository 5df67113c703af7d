/** Whether the main way to point is a finger, as on a phone or a tablet. */
export const isTouch = matchMedia("(pointer: coarse)").matches;
