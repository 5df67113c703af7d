import { createPrivateKey, X509Certificate } from "node:crypto";
import { mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { isIP } from "node:net";
import { homedir } from "node:os";
import { dirname, join } from "node:path";
import { generate } from "selfsigned";
import { codeOf, Refusal } from "../errors/refusal";

/** Both in PEM. */
export interface Certificate {
  cert: string;
  key: string;
}

const DAY_MS = 24 * 60 * 60 * 1000;
/** Apple's devices refuse one that lasts over 825 days, and some browsers one over 398. */
const DAYS = 397;
const RENEWED_DAYS = 7;
const [DNS_NAME, IP_ADDRESS] = [2, 7] as const;

/** Where the command keeps the certificate that it makes, together with its key. */
export function keptFile(): string {
  const { XDG_CONFIG_HOME, APPDATA } = process.env;
  return join(XDG_CONFIG_HOME || APPDATA || join(homedir(), ".config"), "attacca", "certificate.pem");
}

function readPem<Parsed>(flag: string, file: string, parse: (pem: string) => Parsed): [string, Parsed] {
  let pem: string;
  try {
    pem = readFileSync(file, "utf8").replace(/^\uFEFF/, "");
  } catch (error) {
    throw new Refusal(`The file "${file}" of ${flag} cannot be read (${codeOf(error)}).`);
  }
  try {
    return [pem, parse(pem)];
  } catch {
    const kind = flag === "--cert" ? "a certificate" : "a private key without a passphrase";
    throw new Refusal(`${flag} takes ${kind}, in PEM form. "${file}" holds none.`);
  }
}

/** One file may hold both. */
export function givenCertificate(certFile: string, keyFile = certFile): Certificate {
  const [cert, parsed] = readPem("--cert", certFile, (pem) => new X509Certificate(pem));
  const [key, parsedKey] = readPem("--key", keyFile, createPrivateKey);
  if (!parsed.checkPrivateKey(parsedKey))
    throw new Refusal(`The key in "${keyFile}" does not belong to the certificate in "${certFile}".`);
  if (Date.parse(parsed.validTo) < Date.now())
    throw new Refusal(`The certificate in "${certFile}" expired on ${parsed.validTo}.`);
  return { cert, key };
}

function namesOf({ cert }: Certificate): string[] {
  return [...(new X509Certificate(cert).subjectAltName ?? "").matchAll(/(?:DNS|IP Address):([^,]+)/g)].map(
    ([, name]) => name!,
  );
}

/** The first name that a certificate is for, if that is no wildcard. */
export const firstNameOf = (certificate: Certificate): string | undefined =>
  namesOf(certificate).find((name) => !name.includes("*"));

export const fingerprintOf = ({ cert }: Certificate): string => new X509Certificate(cert).fingerprint256;

function isFit({ cert }: Certificate, names: string[]): boolean {
  const parsed = new X509Certificate(cert);
  const lasts = Date.parse(parsed.validTo) > Date.now() + RENEWED_DAYS * DAY_MS;
  return lasts && names.every((name) => (isIP(name) ? parsed.checkIP(name) : parsed.checkHost(name)));
}

/**
 * The kept certificate, so that each learner is warned only once. A new one is made if that ends soon or lacks one of
 * the names, and it is also for the old one's names.
 */
export async function keptCertificate(file: string, names: string[]): Promise<Certificate> {
  let kept: Certificate | undefined;
  try {
    kept = givenCertificate(file);
  } catch {
    // There is none yet, or it is of no more use.
  }
  if (kept && isFit(kept, names)) return kept;

  const altNames = [...new Set([...names, ...(kept ? namesOf(kept) : [])])].map((name) =>
    isIP(name) ? { type: IP_ADDRESS, ip: name } : { type: DNS_NAME, value: name },
  );
  // A learner's clock may be behind.
  const startMs = Date.now() - DAY_MS;
  const made = await generate([{ name: "commonName", value: "Attacca" }], {
    keyType: "ec",
    algorithm: "sha256",
    notBeforeDate: new Date(startMs),
    notAfterDate: new Date(startMs + DAYS * DAY_MS),
    extensions: [
      { name: "basicConstraints", cA: false },
      { name: "keyUsage", digitalSignature: true },
      { name: "extKeyUsage", serverAuth: true },
      { name: "subjectAltName", altNames },
    ],
  });
  try {
    mkdirSync(dirname(file), { recursive: true, mode: 0o700 });
    writeFileSync(`${file}.new`, `${made.cert}\n${made.private}\n`, { mode: 0o600 });
    renameSync(`${file}.new`, file);
  } catch (error) {
    throw new Refusal(
      `The certificate cannot be kept in "${file}" (${codeOf(error)}). Give one with --cert and --key.`,
    );
  }
  return { cert: made.cert, key: made.private };
}
