import { parseArgs } from "node:util";
import { Refusal } from "./errors/refusal";

export const DEFAULT_PORT = 5173;
export const DEFAULT_HOST = "127.0.0.1";

export const WHOLE_NETWORK = "0.0.0.0";

export const HELP = `Usage: attacca [folder] [options]

Serves the Attacca playground. With a folder, it plays the sketch in it
(main.ts, its other files and its assets) and swaps on every save.

Options:
  --port <number>   The port; 0 takes any. Default: ${DEFAULT_PORT}, or the next free one
  --host <address>  The address to listen on. Default: ${DEFAULT_HOST}, this computer
                    alone; 0.0.0.0 lets the whole network in
  --https           Serve the whole network over https, which gives learners MIDI,
                    SoundFonts and the microphone. It makes a certificate and keeps it
  --cert <file>     Serve https with this certificate instead, in PEM form
  --key <file>      Its private key, unless that is in the same file
  --open            Open the playground in the browser
  --types           Write the declarations that give your own editor completion
                    into the folder, and exit
  -h, --help        Print this help
  -v, --version     Print the version`;

const FLAGS = {
  port: { type: "string" },
  host: { type: "string" },
  https: { type: "boolean" },
  cert: { type: "string" },
  key: { type: "string" },
  open: { type: "boolean" },
  types: { type: "boolean" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;
/** For each option that takes a value. */
const EXAMPLES: Record<string, string> = {
  port: "--port 8080",
  host: "--host 0.0.0.0",
  cert: "--cert school.pem",
  key: "--key school.key",
};

export interface Options {
  folder?: string;
  port?: number;
  host?: string;
  https?: boolean;
  cert?: string;
  key?: string;
  open?: boolean;
  types?: boolean;
  help?: boolean;
  version?: boolean;
}

/** Reads the command line. Throws a `Refusal` that says what to write instead. */
export function readOptions(args: string[]): Options {
  // The flags are checked here first, because Node's own errors give no advice.
  for (const token of parseArgs({ args, options: FLAGS, strict: false, tokens: true }).tokens) {
    if (token.kind === "option") checkFlag(token);
  }
  const { values, positionals } = parseArgs({ args, options: FLAGS, allowPositionals: true });
  if (positionals.length > 1) {
    const names = positionals.map((name) => `"${name}"`).join(", ");
    throw new Refusal(`Give one folder, not ${names}. Put quotes round a name that has spaces.`);
  }
  const [folder] = positionals;
  if (values.types && !folder)
    throw new Refusal('--types needs the sketch\'s folder, as in "attacca . --types".');
  if (values.key && !values.cert) throw new Refusal(`--key needs its certificate, as in "${EXAMPLES.cert}".`);
  return { ...values, folder, port: values.port === undefined ? undefined : readPort(values.port) };
}

function checkFlag({ name, rawName, value }: { name: string; rawName: string; value?: string }): void {
  if (!Object.hasOwn(FLAGS, name)) {
    const known = Object.keys(FLAGS).map((each) => `--${each}`);
    throw new Refusal(`There is no option ${rawName}. The options are ${known.join(", ")}.`);
  }
  if (Object.hasOwn(EXAMPLES, name)) {
    if (value && !value.startsWith("-")) return;
    const instead = value ? `, not "${value}"` : "";
    throw new Refusal(`${rawName} needs a value, as in "${EXAMPLES[name]}"${instead}.`);
  }
  if (value !== undefined) throw new Refusal(`${rawName} takes no value, but was given "${value}".`);
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new Refusal(`--port is a whole number from 0 to 65535, not "${text}".`);
}
