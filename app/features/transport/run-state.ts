import type { Problem, Status } from "../../../sandbox/protocol/reports";
import type { Fault } from "../../playback/faults.svelte";
import type { Verdict } from "../../playback/runs/messages";
import type { SwapNews } from "../../playback/state-words";

export interface RunState {
  mood: "calm" | "busy" | "good" | "wary" | "bad";
  text: string;
  problem?: Problem;
  /** What the last swap did to the state. */
  news?: string;
}

/** The run in a few words. `fault` is the gravest that still stands. */
export function runState(
  verdict: Verdict,
  { transport, beatsToSwap }: Status,
  fault?: Fault,
  news?: SwapNews,
): RunState {
  if (beatsToSwap !== null) return { mood: "busy", text: "Ready: it takes over on the next bar" };
  if (verdict.kind === "working") return { mood: "busy", text: "Setting up…" };
  if (verdict.kind === "refused") {
    const text = transport === "playing" ? "Refused: the last run plays on" : "Refused";
    return { mood: "bad", text, problem: verdict.problem };
  }
  if (transport === "stopped") return { mood: "calm", text: "Stopped" };
  if (transport === "idle") return { mood: "calm", text: "Nothing is running" };
  if (fault?.isWarning)
    return { mood: "wary", text: "Playing, with a warning", problem: fault, news: news?.text };
  if (fault) return { mood: "bad", text: "Playing, with an error", problem: fault, news: news?.text };
  const text = verdict.kind === "took-over" ? "Playing: the run took over" : "Playing";
  return { mood: news?.isUnintended ? "wary" : "good", text, news: news?.text };
}
