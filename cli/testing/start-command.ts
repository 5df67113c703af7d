import { spawn } from "node:child_process";
import { once } from "node:events";

/** Starts a server as a process, and waits until it has printed `ready`. The caller stops it. */
export async function startCommand(program, args, { ready = /Attacca is at .*\n/, ...options } = {}) {
  const child = spawn(program, args, options);
  const closed = once(child, "close");
  let output = "";
  await new Promise((resolve, reject) => {
    const take = (text) => ready.test((output += text)) && resolve();
    child.stdout.on("data", take);
    child.stderr.on("data", take);
    closed.then(() => reject(new Error(`It ended, having printed: ${output}`)), reject);
  });
  function stop() {
    child.kill();
    return closed;
  }
  return { url: /http:\S+/.exec(output)[0], output: () => output, stop };
}
