import { editor, type IPosition, languages, type Range } from "monaco-editor/editor";
import { Lines } from "../../../sandbox/protocol/offsets";
import type { StatePiece } from "../../../sandbox/protocol/reports";
import type { Files } from "../../document/sketch/file-rules";
import { fateOf } from "../../playback/state-words";
import type { FileTab } from "./file-tab";

export interface StateHost {
  /** The pieces with their values as they are now. */
  readState(): Promise<StatePiece[]>;
  resetState(id: string): void;
}

interface Mark {
  piece: StatePiece;
  model: editor.ITextModel;
  decoration: string;
}

const RESET = "attacca.resetPiece";
const KEY_PREFIX = /^state\./;

/** Indented as code, a sketch's text cannot be taken for Markdown. */
const asText = (text: string): string => `    ${text.replace(/\s/g, " ")}`;
const escaped = (text: string): string =>
  text.replace(/\s/g, " ").replace(/[^\p{L}\p{N} ]/gu, (sign) => `&#${sign.codePointAt(0)};`);

/** Marks each piece of state where it is declared. Pointing at one shows its live value, and offers to reset it. */
export class StateMarks {
  #marks: Mark[] = [];
  /** What the marks were made from. Most reports differ only in their values. */
  #shown = "";

  constructor(private readonly host: StateHost) {
    editor.registerCommand(RESET, (_, id: string) => host.resetState(id));
    languages.registerHoverProvider("typescript", {
      provideHover: (model, position) => this.#hover(model, position),
    });
  }

  /** `files` are those of the run that the pieces belong to. */
  show(tabs: Map<string, FileTab>, files: Files, runId: number, pieces: StatePiece[]): void {
    const key = [runId, pieces.length, ...[...tabs.values()].map(({ model }) => model.id)].join();
    if (key === this.#shown) return;
    this.#shown = key;
    const earlier = this.#marks;
    this.#marks = [...tabs.values()].flatMap((tab) => {
      const { model, name } = tab;
      const [lines, follow] = [new Lines(files[name] ?? ""), tab.trail.followerFrom(files[name] ?? "")];
      const placed = pieces.flatMap((piece) => {
        const { file, line, column, fate, notice } = piece;
        if (file !== name || !line || !column || fate === "resource" || notice === "local") return [];
        const from = lines.offsetOf({ line, column });
        const stretch = follow({ from, to: from + piece.name.replace(KEY_PREFIX, "").length });
        return stretch ? [{ piece, range: tab.rangeOf(stretch) }] : [];
      });
      // 1: it does not grow when the user types at its edges.
      const options = { inlineClassName: "state-mark", stickiness: 1 };
      const decorations = model.deltaDecorations(
        earlier.filter((mark) => mark.model === model).map(({ decoration }) => decoration),
        placed.map(({ range }) => ({ range, options })),
      );
      return placed.map(({ piece }, index) => ({ piece, model, decoration: decorations[index]! }));
    });
  }

  /** The piece that is declared or named at a place, or else the only one that its line declares. */
  pieceAt(model: editor.ITextModel, position: IPosition): StatePiece | undefined {
    const declared = this.#markAt(model, position);
    if (declared) return declared.piece;
    const end = model.getWordAtPosition(position)?.endColumn ?? 1;
    const path = /[\p{ID_Continue}$.]*$/u.exec(
      model.getLineContent(position.lineNumber).slice(0, end - 1),
    )![0];
    const named = this.#marks.filter(({ piece }) =>
      `${path.replace(/^\.+/, "")}.`.startsWith(`${piece.name}.`),
    );
    const onLine = this.#marks.filter(
      (mark) => mark.model === model && rangeOf(mark)?.startLineNumber === position.lineNumber,
    );
    return (
      named.find((mark) => mark.model === model) ??
      named[0] ??
      (onLine.length === 1 ? onLine[0] : undefined)
    )?.piece;
  }

  #markAt(model: editor.ITextModel, position: IPosition): Mark | undefined {
    return this.#marks.find((mark) => mark.model === model && rangeOf(mark)?.containsPosition(position));
  }

  async #hover(model: editor.ITextModel, position: IPosition): Promise<languages.Hover | undefined> {
    const mark = this.#markAt(model, position);
    const piece = mark && (await this.host.readState()).find(({ id }) => id === mark.piece.id);
    if (!piece) return undefined;
    const link = `command:${RESET}?${encodeURIComponent(JSON.stringify([piece.id]))
      .replaceAll("(", "%28")
      .replaceAll(")", "%29")}`;
    return {
      range: rangeOf(mark) ?? undefined,
      contents: [
        { value: `State, now:\n\n${asText(`${piece.name} = ${piece.preview}`)}` },
        {
          value: `${escaped(fateOf(piece))}. [Reset](${link} "Give it its starting value")`,
          isTrusted: { enabledCommands: [RESET] },
        },
      ],
    };
  }
}

const rangeOf = ({ model, decoration }: Mark): Range | null => model.getDecorationRange(decoration);
