/** Something the user can put right, so it is printed without a stack. */
export class Refusal extends Error {}

/**
 * Node's name for what went wrong, such as "ENOENT".
 * @param {unknown} error
 */
export const codeOf = (error) => /** @type {NodeJS.ErrnoException} */ (error).code;
