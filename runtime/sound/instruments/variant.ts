/** `"bd:2"` is the name `"bd"` and variant 2. With no number it is variant 0. */
export function splitVariant(note: string | number): { name: string; variant: number } {
  const [, name = String(note), variant = 0] = /^(.*):(\d{1,15})$/.exec(String(note)) ?? [];
  return { name, variant: Number(variant) };
}
