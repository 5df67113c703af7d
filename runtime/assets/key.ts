/** The form in which names are compared. It ignores letter case, and how a file system has composed accents. */
export const keyOf = (name: string): string => name.normalize("NFC").toLowerCase();

/** The version of the files that come with Attacca. A sketch's own take their place. */
export const BUNDLED = "bundled";
