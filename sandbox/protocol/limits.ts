/** What the console keeps. The sandbox cuts its messages to this, and the page does not take its word. */
export const CONSOLE_ENTRIES = 1_000;
export const CONSOLE_ENTRY_CHARACTERS = 10_000;

/** How many loops and pieces of state the panels are told of. A sketch may have more. */
export const MIXER_LOOPS = 256;
export const STATE_PIECES = 2_000;
/** How many edited fields of one piece they are told of. */
export const STATE_FIELDS = 20;

/** Names of loops, songs and pieces of state are cut to this for the page. */
export const NAME_CHARACTERS = 500;

/** How many steps may light up in the editor at one moment. */
export const STEPS_AT_ONCE = 256;

/** How many MIDI messages go to the page in one report, and how long one may be. */
export const MIDI_AT_ONCE = 1_024;
export const SYSEX_BYTES = 1024 * 1024;

/** How many songs the scrub bar is told of. */
export const SONGS = 16;
/** Of an exported WAV or MIDI file. */
export const MOST_BARS = 999;
/** The notes that one call of `attacca.events` gives. */
export const LOOP_EVENTS = 100_000;
