/** Turns `&amp;` and its kin into their characters. The parser only ever sees one such name, and no markup. */
export function decodeEntities(text: string): string {
  return text.replace(/&[a-z][a-z\d]{1,31};/gi, (entity) => {
    const decoded = new DOMParser().parseFromString(`<body>${entity}`, "text/html").body.textContent;
    // HTML would read the start of an unknown name, as in "&notes;".
    return decoded.length > 2 ? entity : decoded;
  });
}
