import { getDefaults, Lexer, type Token, Tokenizer, type Tokens } from "marked";

const MOST_DEPTH = 12;
const QUOTE_CHARACTERS = 4_000;

class BoundedTokenizer extends Tokenizer {
  /** A quote can take time that grows with the square of its lines, so a very long one goes on as a second. */
  override blockquote(source: string): Tokens.Blockquote | undefined {
    const end = source.length > QUOTE_CHARACTERS ? source.lastIndexOf("\n", QUOTE_CHARACTERS) : -1;
    return super.blockquote(end > 0 ? source.slice(0, end + 1) : source);
  }

  /** Short rows are filled up, so a few lines could otherwise ask for millions of cells. */
  override table(source: string): Tokens.Table | undefined {
    const [raw = ""] = this.rules.block.table.exec(source) ?? [];
    const lines = raw.trim().split("\n");
    return lines.length * lines[0]!.split("|").length > raw.length ? undefined : super.table(source);
  }
}

/** Reads one Markdown text. What is nested too deep stays as it was written. */
export class BoundedLexer extends Lexer {
  #depth = 0;

  constructor() {
    super({ ...getDefaults(), tokenizer: new BoundedTokenizer() });
  }

  override blockTokens<List extends Token[]>(source: string, tokens?: List, isClipped?: boolean): List {
    return this.#deeper(source, tokens, () => super.blockTokens(source, tokens, isClipped)) as List;
  }

  override inlineTokens(source: string, tokens?: Token[]): Token[] {
    return this.#deeper(source, tokens, () => super.inlineTokens(source, tokens));
  }

  #deeper(source: string, tokens: Token[] = [], read: () => Token[]): Token[] {
    if (this.#depth === MOST_DEPTH) {
      tokens.push({ type: "text", raw: source, text: source });
      return tokens;
    }
    this.#depth++;
    const found = read();
    this.#depth--;
    return found;
  }
}

/** Whether a code block is in a language that sketches are written in. */
export const isScript = ({ lang = "" }: Tokens.Code): boolean =>
  /^(ts|js|typescript|javascript)(\s|$)/i.test(lang);
