/** The first compile takes ten times as long as the thirtieth: the browser optimises only code that has run a while. */
export const WARM_UP = { compiles: 30, restMs: 40 };
