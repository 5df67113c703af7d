/** The runtime calls a sketch's code only through this. */
export interface Caller {
  /**
   * Calls sketch code under the guard. It never throws: on a failure, it reports the error at its line and returns
   * false. It is cheap enough to use for every object in every frame.
   */
  call<Argument>(callback: (argument: Argument) => unknown, argument: Argument): boolean;
  /**
   * Shows a warning in the console, once per run. It points at the sketch line that made `origin`, or else at the one
   * that is executing.
   */
  warn(message: string, origin?: Error): void;
}
