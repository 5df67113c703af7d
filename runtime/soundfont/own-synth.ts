import { holdOf } from "../midi/messages";
import { RawNotes } from "../midi/raw-notes";
import { currentSoundOwner, type SoundOwner } from "../sound/sound-owner";
import { intercept } from "../sound/tone/intercept";
import type { Bank } from "./bank";

/** What the synth's methods send to its worklet, all through its `post`. */
type Post = { type: string; data: { messageData: Uint8Array; channelOffset: number } };

/** These requests are sent at once, because a set-up may await their answers. */
const QUESTIONS = ["requestSynthesizerSnapshot", "soundBankManager", "destroyWorklet"];

/**
 * Makes the shared synth safe across swaps. What a set-up sends it waits for the swap, and a run's notes, listeners
 * and connections end with the run.
 */
export function ownSynth(bank: Bank): void {
  const { synth } = bank;
  const notes = new RawNotes();

  intercept(synth, "post", (original, args) => {
    const post = args[0] as Post;
    if (QUESTIONS.includes(post.type)) return original(...args);
    const owner = currentSoundOwner();
    const send = (): void => {
      if (post.type === "midiMessage") {
        const { messageData, channelOffset } = post.data;
        if (holdOf(messageData)?.down && (owner.sound.gate === "shut" || synth.context.state !== "running"))
          return;
        notes.see(owner, channelOffset, messageData, (bytes) =>
          original({ ...post, data: { ...post.data, messageData: Uint8Array.from(bytes) } }),
        );
      }
      original(...args);
    };
    if (owner.sound.gate === "waiting") owner.onceInCharge(send);
    else send();
  });

  const numbers = new WeakMap<SoundOwner, number>();
  let owners = 0;
  /** Makes a listener's id unique to its owner, since an old run and a new set-up may use the same one. */
  function idFor(owner: SoundOwner, id: unknown): string {
    if (!numbers.has(owner)) numbers.set(owner, ++owners);
    return `${numbers.get(owner)} ${String(id)}`;
  }
  const { eventHandler } = synth;
  const remove = eventHandler.removeEvent.bind(eventHandler) as (name: unknown, id: string) => void;
  intercept(eventHandler, "addEvent", (original, [name, id, callback]) => {
    const owner = currentSoundOwner();
    const call = (event: unknown): unknown =>
      owner.sound.gate === "waiting" || owner.call(callback as (event: unknown) => void, event);
    original(name, idFor(owner, id), call);
    owner.own(() => remove(name, idFor(owner, id)));
  });
  intercept(eventHandler, "removeEvent", (_, [name, id]) => remove(name, idFor(currentSoundOwner(), id)));

  intercept(synth, "destroy", () =>
    currentSoundOwner().warn("All runs share this synth, so it is not destroyed."),
  );

  for (const method of ["connect", "disconnect", "connectChannel", "disconnectChannel"]) {
    intercept(synth, method, (original, args) => {
      const owner = currentSoundOwner();
      owner.onceInCharge(() => {
        // Without an argument, SpessaSynth would take out the instruments' outputs too.
        owner.call(() => (args[0] ? original(...args) : bank.unwire()), undefined);
        owner.own(() => bank.rewire());
      });
      return args[0];
    });
  }
}
