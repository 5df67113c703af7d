/** The address as the browser reads it, if it leads to the web or to mail. */
export function safeAddress(written: string): string | undefined {
  try {
    const { protocol, href } = new URL(written);
    return ["http:", "https:", "mailto:"].includes(protocol) ? href : undefined;
  } catch {
    return undefined;
  }
}
