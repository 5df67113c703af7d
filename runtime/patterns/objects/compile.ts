import { checkedControls, CONTROL_RULES } from "../controls";
import { MAX_EVENTS_PER_BAR } from "../limits";
import type { PatternData } from "../pattern-data";
import { isRest } from "../notation/tokens";
import { mixText } from "../timeline/chance";
import { repeating } from "../timeline/layout";
import { tooDense } from "../timeline/timeline";
import type { Fragment } from "../timeline/timeline";
import { flatten } from "./flatten";
import { inheritProperty } from "./render";

/** Compiles a rhythm object to fill one bar. Later changes to the object have no effect. */
export function compileRhythm(rhythm: object): PatternData {
  const events: Pick<Fragment, "content" | "begin" | "end">[] = [];
  const inherited = ["instrument", ...Object.keys(CONTROL_RULES)].map(inheritProperty);
  let fingerprint = 0;

  flatten(rhythm, inherited, ({ value, begin, length, properties, origin }) => {
    fingerprint = mixText(fingerprint, String(value));
    if (isRest(value)) return;
    if (events.length === MAX_EVENTS_PER_BAR) throw tooDense();
    const controls = checkedControls(properties, "in a rhythm object");
    events.push({
      content: { value, controls, origins: origin ? [origin] : [] },
      begin,
      end: begin.add(length),
    });
  });
  return {
    timeline: repeating(events),
    fingerprint,
    chain: 0,
    written: events.map(({ content }) => content),
  };
}
