export const MAX_NESTING = 64;
export const MAX_EVENTS_PER_BAR = 4096;
/** The most operators or methods that can be chained. It keeps a query from overflowing the call stack. */
export const MAX_CHAIN = 256;

export const TOO_DENSE = "A pattern can have at most 4,096 events in one bar";
