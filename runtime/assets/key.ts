/** Names match in any letter case, and however a file system has composed their accents. */
export const keyOf = (name: string): string => name.normalize("NFC").toLowerCase();
