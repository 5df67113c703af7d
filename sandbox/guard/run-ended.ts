/** Thrown to unwind the async code of a run that has ended. It is never shown. */
export class RunEnded extends Error {}
