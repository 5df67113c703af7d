/** The runtime's one way into a run's code. */
export interface Caller {
  /**
   * Calls sketch code under the guard. It never throws: a failure is reported at its line, and the
   * answer is false. It is cheap enough for every object of every frame.
   */
  call<Argument>(callback: (argument: Argument) => unknown, argument: Argument): boolean;
  /** Shows a warning in the console, once per run, at the sketch's line that is executing or that made `origin`. */
  warn(message: string, origin?: Error): void;
}
