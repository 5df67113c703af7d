// Evaluated before the sandbox, which then gets the stepped context when it asks for a live one.
import { SteppedContext } from "../../../../sandbox/offline/stepped-context";

export const audio = new SteppedContext(JSON.parse(new URLSearchParams(location.search).get("audio")));
audio.sounds = true;
self.AudioContext = new Proxy(AudioContext, { construct: () => audio.context });
