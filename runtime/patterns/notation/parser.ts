import { MAX_CHAIN, MAX_EVENTS_PER_BAR, MAX_NESTING, TOO_DENSE } from "../limits";
import { mix } from "../timeline/chance";
import { reseeded } from "../timeline/layout";
import {
  ANY,
  checked,
  constantNumbers,
  COUNT,
  LENGTH,
  SHARE,
  SIGNED_COUNT,
  SLOWNESS,
  SPEED,
  steppedNumbers,
} from "../timeline/numbers";
import type { Numbers, NumberRule } from "../timeline/numbers";
import { euclideanProblem } from "../timeline/structure";
import type { Origin, Written } from "../timeline/timeline";
import { NotationError } from "../timeline/notation-error";
import {
  choiceOf,
  faster,
  lineOf,
  pacedLine,
  REST,
  slower,
  spreadOut,
  stackOf,
  thinned,
  varied,
  wordPhrase,
} from "./phrase";
import type { Line, Phrase, WeightedPhrase } from "./phrase";
import { isRest, tokenAfter, valueOfWord, withoutVariant } from "./tokens";
import type { Token } from "./tokens";

type TextRange = Pick<Token, "start" | "end">;

const CLOSERS: Record<string, string> = { "[": "]", "<": ">", "{": "}", "(": ")" };
const TERM_STARTS = new Set(["word", "~", "-", "[", "<", "{"]);
const LINE_ENDS = new Set([",", "|", "]", ">", "}", ")", "end"]);
const EXAMPLES: Record<string, string> = {
  "*": "hh*4",
  "/": "[c e g]/2",
  "!": "bd!3",
  "@": "c@3 e",
  _: "c _ _ e",
  "?": "hh?",
  ":": "bd:2",
  "(": "bd(3,8)",
  "%": "{c e g}%4",
  "..": "0 .. 7",
  ",": "bd sn, hh*4",
  "|": "bd | sn",
  ".": "bd . sn sn",
};
const REPEATS: NumberRule = { ...SPEED, min: 0, wants: "a number from 0 to 4,096, such as 2" };
const MAX_STEPS = 16 * MAX_EVENTS_PER_BAR;

/**
 * Compiles notation in one pass. From loosest to tightest, the separators are `,`, `|`, `.` and spaces. The operators
 * after a step bind tightest, and apply from left to right.
 */
export class Parser {
  /** The values that the pattern can give. Values that are only arguments of operators are left out. */
  written: Written[] = [];
  /** How many steps there are so far, with `!` and `..` expanded. */
  stepCount = 0;

  readonly #notation: string;
  readonly #fingerprint: number;
  #token: Token;
  #lastEnd = 0;
  #brackets = 0;
  #argumentDepth = 0;
  #chanceSites = 0;
  #firstTooDense: TextRange | undefined;

  constructor(notation: string, fingerprint: number) {
    this.#notation = notation;
    this.#fingerprint = fingerprint;
    this.#token = tokenAfter(notation, 0);
  }

  parse(): Phrase {
    const phrase = this.#combine(this.#layers(), (line) => line);
    const { kind } = this.#token;
    if (kind !== "end") {
      const opener = Object.keys(CLOSERS).find((key) => CLOSERS[key] === kind);
      this.#fail(`This "${kind}" closes nothing. Remove it, or write "${opener}" before it.`, this.#token);
    }
    if (phrase.density > MAX_EVENTS_PER_BAR) {
      const count = Math.round(phrase.density).toLocaleString("en");
      const span = this.#firstTooDense ?? { start: 0, end: this.#notation.length };
      this.#fail(`${TOO_DENSE}, and this one asks for ${count}. Use smaller numbers.`, span);
    }
    return phrase;
  }

  /** Parses layers separated by `,`. Each is a list of lines, separated by `|`, to choose from. */
  #layers(): Line[][] {
    const layers: Line[][] = [[this.#line()]];
    while (this.#at(",") || this.#at("|")) {
      const separator = this.#take();
      if (LINE_ENDS.has(this.#token.kind)) this.#failBeside(separator, "a step after it");
      if (separator.kind === ",") layers.push([]);
      layers.at(-1)!.push(this.#line());
    }
    return layers;
  }

  #combine(layers: Line[][], pace: (line: Line) => Phrase): Phrase {
    return stackOf(layers.map((lines) => choiceOf(lines.map(pace), lines.length > 1 ? this.#newSite() : 0)));
  }

  #line(): Line {
    if (this.#at(",") || this.#at("|")) this.#failBeside(this.#token, "a step before it");
    const feet = [this.#foot()];
    while (this.#at(".")) {
      const dot = this.#take();
      if (LINE_ENDS.has(this.#token.kind)) this.#failBeside(dot, "a step after it");
      feet.push(this.#foot());
    }
    return feet.length === 1 ? feet[0]! : lineOf(feet.map((foot) => ({ ...foot, weight: 1 })));
  }

  /** Parses the steps up to the next `.`, or to the end of the line. */
  #foot(): Line {
    const steps: WeightedPhrase[] = [];
    while (!LINE_ENDS.has(this.#token.kind) && !(this.#at(".") && steps.length > 0)) {
      const token = this.#token;
      const last = steps.at(-1);
      if (TERM_STARTS.has(token.kind)) this.#step(steps);
      else if (last && (token.kind === "_" || token.kind === "@")) {
        this.#take();
        const { weight = 1, copies = 1 } = this.#sizeOfSign();
        steps[steps.length - 1] = { ...last, weight: last.weight + weight * copies };
      } else if (last && token.kind === "!") {
        this.#take();
        const { weight = last.weight, copies = 1 } = this.#sizeOfSign();
        for (let copy = 0; copy < copies; copy++)
          this.#push(steps, { ...last, weight, timeline: reseeded(last.timeline, steps.length) }, token);
      } else if (token.kind === "%") this.#failBeside(token, "steps in curly brackets before it");
      else if (token.kind === "..") this.#failBeside(token, "a whole number on each side");
      else if (token.kind === "(")
        this.#fail('"(" needs a step before it, as in bd(3,8). To group steps, write [ ].', token);
      else this.#failBeside(token, "a step before it");
    }
    return lineOf(steps);
  }

  /** Parses the `@2` or `!2` after a `_` or a lone `!`. */
  #sizeOfSign(): { weight?: number; copies?: number } {
    const size: { weight?: number; copies?: number } = {};
    while ((this.#at("@") || this.#at("!")) && this.#hasNumberAttached) {
      if (this.#at("@")) size.weight = this.#attachedNumber(LENGTH);
      else size.copies = this.#attachedNumber(COUNT);
    }
    return size;
  }

  get #hasNumberAttached(): boolean {
    return /^\.?\d/.test(this.#notation.slice(this.#token.end, this.#token.end + 2));
  }

  #step(steps: WeightedPhrase[]): void {
    const first = this.#token;
    const sitesBefore = this.#chanceSites;
    let phrase = this.#term();
    if (this.#at("..") && first.kind === "word") return this.#range(steps, first);

    let weight = 1;
    let copies = 1;
    for (;;) {
      const span = { start: first.start, end: this.#lastEnd };
      if (phrase.density > MAX_EVENTS_PER_BAR) this.#firstTooDense ??= span;
      if (phrase.height > MAX_CHAIN)
        this.#fail(`At most ${MAX_CHAIN} groups and operators can apply to one step. Remove some.`, span);

      // A "!" or "@" with a space before it and no number after it is a step of its own.
      const { kind, spaced } = this.#token;
      if (kind === "!" || kind === "@") {
        if (spaced && !this.#hasNumberAttached) break;
        if (kind === "!") copies = this.#attachedNumber(COUNT) ?? copies + 1;
        else weight = this.#attachedNumber(LENGTH) ?? weight + 1;
      } else {
        const changed = this.#operator(phrase);
        if (!changed) break;
        phrase = changed;
      }
    }

    const hasChance = this.#chanceSites > sitesBefore;
    for (let copy = 0; copy < copies; copy++) {
      const timeline = hasChance ? reseeded(phrase.timeline, copy) : phrase.timeline;
      this.#push(steps, { timeline, density: phrase.density, height: phrase.height, weight }, first);
    }
  }

  #operator(phrase: Phrase): Phrase | undefined {
    switch (this.#token.kind) {
      case "*":
        return faster(phrase, this.#argument(this.#take(), 'The speed after "*"', REPEATS));
      case "/":
        return slower(phrase, this.#argument(this.#take(), 'The number after "/"', SLOWNESS));
      case "?":
        return thinned(phrase, constantNumbers(this.#attachedNumber(SHARE) ?? 0.5), this.#newSite());
      case ":":
        this.#expectTerm(this.#take());
        return varied(
          phrase,
          this.#asArgument(() => this.#term()),
        );
      case "(":
        return this.#euclid(phrase);
    }
  }

  #euclid(phrase: Phrase): Phrase {
    const opener = this.#open();
    const hits = this.#argument(opener, "The number of hits", SIGNED_COUNT, true);
    if (!this.#at(",")) this.#failBeside(opener, "hits, a comma and steps after it");
    const steps = this.#argument({ ...this.#take(), kind: "(" }, "The number of steps", COUNT, true);
    const rotation = this.#at(",")
      ? this.#argument({ ...this.#take(), kind: "(" }, "The rotation", SIGNED_COUNT, true)
      : constantNumbers(0);
    if (this.#at(","))
      this.#fail("Hits, steps and a rotation are all that fit here, as in bd(3,8,2).", this.#token);
    this.#close(opener);

    const problem = euclideanProblem(hits, steps);
    if (problem) this.#fail(problem, { start: opener.start, end: this.#lastEnd });
    return spreadOut(phrase, hits, steps, rotation);
  }

  #range(steps: WeightedPhrase[], first: Token): void {
    const dots = this.#take();
    const from = valueOfWord(first.text);
    const to = valueOfWord(this.#token.text);
    if (
      typeof from !== "number" ||
      typeof to !== "number" ||
      !Number.isInteger(from) ||
      !Number.isInteger(to)
    ) {
      this.#failBeside(dots, "a whole number on each side");
    }
    const span = { start: first.start, end: this.#take().end };
    const count = Math.abs(to - from) + 1;
    if (count > MAX_EVENTS_PER_BAR)
      this.#fail(`${TOO_DENSE}, and this range is longer. Bring its ends closer.`, span);
    if (/^[*/?:(]$/.test(this.#token.kind)) {
      this.#fail(`Put the range in brackets before "${this.#token.kind}", as in [0 .. 7]*2.`, this.#token);
    }

    this.written.pop();
    for (let index = 0; index < count; index++) {
      this.#push(steps, { ...this.#word(from + index * Math.sign(to - from), span), weight: 1 }, span);
    }
  }

  #term(): Phrase {
    if (!this.#at("[") && !this.#at("<") && !this.#at("{")) {
      const token = this.#take();
      return isRest(token.text) ? REST : this.#word(valueOfWord(token.text), token);
    }

    const opener = this.#open();
    const layers = this.#layers();
    this.#close(opener);
    if (opener.kind === "[") return this.#combine(layers, (line) => line);
    if (opener.kind === "<") return this.#combine(layers, (line) => pacedLine(line));

    const stepsPerBar = this.#at("%")
      ? this.#argument(this.#take(), 'The steps after "%"', SPEED)
      : constantNumbers(layers[0]![0]!.length.valueOf());
    return this.#combine(layers, (line) => pacedLine(line, stepsPerBar));
  }

  #word(value: string | number, span: TextRange): Phrase {
    const written = { value, origins: this.#origins(span) };
    if (typeof value === "number")
      checked(value, "A step", { ...ANY, wants: "a finite number" }, written.origins);
    this.written.push(written);
    return wordPhrase(written);
  }

  /**
   * Parses an operator's argument: a number or a pattern of numbers. In round brackets it may be a whole line, as in
   * `(<3 5>*2,8)`.
   */
  #argument(operator: Token, what: string, rule: NumberRule, wholeLine = false): Numbers {
    this.#expectTerm(operator);
    this.#token = withoutVariant(this.#token);
    const first = this.#token;
    return this.#asArgument(() => {
      // `{a}%{a}%{a}…` nests without any bracket staying open.
      if (++this.#argumentDepth > MAX_NESTING) this.#failNesting(first);
      const { timeline } = wholeLine ? this.#line() : this.#term();
      this.#argumentDepth--;
      const [only] = this.written;
      return only && this.#lastEnd === first.end
        ? constantNumbers(checked(only.value, what, rule, only.origins))
        : steppedNumbers({ timeline, written: this.written }, what, rule);
    });
  }

  /** Runs `parse` without adding the values that it reads to the pattern's `written`. */
  #asArgument<Result>(parse: () => Result): Result {
    const own = this.written;
    this.written = [];
    const result = parse();
    this.written = own;
    return result;
  }

  /** Consumes an operator, and the number directly after it if there is one. */
  #attachedNumber(rule: NumberRule): number | undefined {
    const { kind } = this.#take();
    const what = `The number after "${kind}"`;
    if (this.#token.spaced || !TERM_STARTS.has(this.#token.kind)) return undefined;
    if (!this.#at("word"))
      this.#fail(`${what} must be a plain number. Write one, or a space before the next step.`, this.#token);
    this.#token = withoutVariant(this.#token);
    const token = this.#take();
    return checked(valueOfWord(token.text), what, rule, this.#origins(token));
  }

  #open(): Token {
    if (++this.#brackets > MAX_NESTING) this.#failNesting(this.#token);
    return this.#take();
  }

  #close(opener: Token): void {
    const closer = CLOSERS[opener.kind]!;
    const token = this.#token;
    if (token.kind === "end")
      this.#fail(`This "${opener.kind}" is never closed. Write "${closer}" where it ends.`, opener);
    if (token.kind !== closer) {
      this.#fail(
        `Write "${closer}" before or instead of this "${token.kind}", to close the "${opener.kind}" at character ${opener.start + 1}.`,
        token,
      );
    }
    this.#brackets--;
    this.#take();
  }

  #push(steps: WeightedPhrase[], step: WeightedPhrase, span: TextRange): void {
    if (++this.stepCount > MAX_STEPS)
      this.#fail(`${TOO_DENSE}, and a notation 65,536 steps in all. Shorten it.`, span);
    steps.push(step);
  }

  /** A number that identifies the next `?` or `|`, so that each makes its own choices. */
  #newSite(): number {
    return mix(this.#fingerprint, ++this.#chanceSites);
  }

  #origins({ start, end }: TextRange): Origin[] {
    return [{ notation: this.#notation, start, end }];
  }

  #at(kind: string): boolean {
    return this.#token.kind === kind;
  }

  #take(): Token {
    const token = this.#token;
    this.#lastEnd = token.end;
    this.#token = tokenAfter(this.#notation, token.end);
    return token;
  }

  #expectTerm(operator: Token): void {
    if (!TERM_STARTS.has(this.#token.kind)) this.#failBeside(operator, "a number after it");
  }

  #failBeside(symbol: Token, needs: string): never {
    this.#fail(`"${symbol.text}" needs ${needs}, as in ${EXAMPLES[symbol.kind]}.`, symbol);
  }

  #failNesting(span: TextRange): never {
    this.#fail(`A notation can nest at most ${MAX_NESTING} deep. Remove some brackets.`, span);
  }

  #fail(problem: string, { start, end }: TextRange): never {
    throw new NotationError(problem, this.#notation, start, end);
  }
}
