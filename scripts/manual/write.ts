// Brings the manual's tables up to date with the source: npm run manual
import { writeFileSync } from "node:fs";
import { readPages } from "./pages.js";
import { fillRegions, readSources } from "./regions.js";

const sources = readSources();
for (const { path, text } of readPages()) {
  const filled = await fillRegions(text, sources);
  if (filled === text) continue;
  writeFileSync(path, filled);
  console.log(`Updated ${path}`);
}
