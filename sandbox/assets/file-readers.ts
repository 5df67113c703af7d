// What only the rarer forms of files need. It is fetched when a sketch first meets one.
export { decodeText } from "../../runtime/assets/decode-text";
export { toWav } from "../../runtime/assets/to-wav";
