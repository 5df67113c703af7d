/** The form in which names are compared. It ignores letter case, and how a file system has composed accents. */
export const keyOf = (name: string): string => name.normalize("NFC").toLowerCase();
