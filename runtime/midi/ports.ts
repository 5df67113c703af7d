/** `failed` is any refusal but the user's, such as a computer without a MIDI system. */
export type MidiAccess = "unsupported" | "pending" | "denied" | "failed" | "granted";

export interface Port {
  id: string;
  type: "input" | "output";
  name: string;
  manufacturer: string;
  version: string;
}

/** The page's access to MIDI, and the ports that are connected and switched on. */
export interface PortList {
  access: MidiAccess;
  ports: Port[];
}

export const WHY_NO_MIDI: Record<Exclude<MidiAccess, "granted">, string> = {
  unsupported:
    "This browser has no Web MIDI here. It needs https, and Chrome, Edge or Firefox. Safari has none, nor has any browser on an iPhone or iPad.",
  pending: "The browser is asking whether Attacca may use your MIDI devices.",
  denied: "MIDI is not allowed. Allow it in this site's settings, beside the address bar, and try again.",
  failed: "The browser could not start this computer's MIDI system.",
};

/**
 * The port with that id or name, or else the first whose name contains it in any letter case. Without a name, the
 * first port.
 */
export function findPort({ ports }: PortList, type: Port["type"], wanted = ""): Port | undefined {
  const choice = ports.filter((port) => port.type === type);
  return (
    choice.find(({ id, name }) => id === wanted || name === wanted) ??
    choice.find(({ name }) => name.toLowerCase().includes(wanted.toLowerCase()))
  );
}

/** Says why `findPort` found nothing. */
export function whyNoPort({ access, ports }: PortList, type: Port["type"], wanted?: string): string {
  if (access !== "granted") return WHY_NO_MIDI[access];
  const names = ports.filter((port) => port.type === type).map(({ name }) => JSON.stringify(name));
  return names.length === 0
    ? `No MIDI ${type} is connected and switched on. Plug one in, and it is used at once.`
    : `No MIDI ${type} is named ${JSON.stringify(wanted)}. There is ${names.join(", ")}.`;
}
