import type { PatternData } from "../pattern-data";
import { mixText } from "../timeline/chance";
import { Parser } from "./parser";

const MAX_CACHED = 1024;
const MAX_CACHED_STEPS = 256;
const MAX_CACHED_LENGTH = 4096;

/** Every run evaluates the same strings again. When the cache is full, the least recently used is dropped. */
const cache = new Map<string, PatternData>();

export function compileNotation(notation: string): PatternData {
  let data = cache.get(notation);
  if (data) cache.delete(notation);
  else {
    const fingerprint = mixText(0, notation);
    const parser = new Parser(notation, fingerprint);
    const { timeline } = parser.parse();
    data = { timeline, fingerprint, written: parser.written, chain: 0 };
    if (parser.stepCount > MAX_CACHED_STEPS || notation.length > MAX_CACHED_LENGTH) return data;
    if (cache.size === MAX_CACHED) cache.delete(cache.keys().next().value!);
  }
  cache.set(notation, data);
  return data;
}
