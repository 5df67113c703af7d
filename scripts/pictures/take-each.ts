import { Camera } from "./camera.js";

/**
 * Takes the pictures that the command line names, or else all of them.
 * One that fails is reported, and the others are still taken.
 */
export async function takeEach(
  known: string[],
  take: (name: string, camera: Camera) => Promise<void>,
): Promise<void> {
  const asked = process.argv.slice(2).map((name) => name.replace(/^.*[\\/]|\.\w+$/g, ""));
  const unknown = asked.find((name) => !known.includes(name));
  if (unknown !== undefined) {
    console.error(`There is no "${unknown}". There are: ${known.join(", ")}.`);
    process.exit(1);
  }

  const camera = await Camera.start();
  for (const name of asked.length > 0 ? asked : known) {
    await take(name, camera).catch((error: Error) => {
      console.error(`${name} got no picture: ${error.message}`);
      process.exitCode = 1;
    });
    await camera.closePages();
  }
  await camera.close();
}
