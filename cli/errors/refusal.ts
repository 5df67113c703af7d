/** Something the user can put right, so it is printed without a stack. */
export class Refusal extends Error {}

/** Node's name for what went wrong, such as "ENOENT". */
export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;
