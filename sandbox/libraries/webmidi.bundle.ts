import * as webmidi from "webmidi";

provide(webmidi);
