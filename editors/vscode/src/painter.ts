// Shows the server's semantic tokens as decorations, which lie over rust-analyzer's highlighting.
import * as vscode from "vscode";
import { type LanguageClient, SemanticTokensRequest } from "vscode-languageclient/node";

/** A decoration can't take a theme's syntax colours, so each type has the nearest one of the workbench. */
const COLORS: Record<string, string> = {
  class: "symbolIcon.classForeground",
  comment: "descriptionForeground",
  decorator: "symbolIcon.classForeground",
  enumMember: "debugTokenExpression.string",
  function: "symbolIcon.functionForeground",
  keyword: "symbolIcon.functionForeground",
  number: "debugTokenExpression.number",
  operator: "editor.foreground",
  property: "symbolIcon.fieldForeground",
  string: "debugTokenExpression.string",
  type: "symbolIcon.classForeground",
  variable: "symbolIcon.variableForeground",
};

/** How many milliseconds of typing are painted at once. */
const DELAY = 100;

const editors = () => vscode.window.visibleTextEditors.filter((editor) => editor.document.languageId === "rust");

export class Painter implements vscode.Disposable {
  private readonly decorations = new Map<string, vscode.TextEditorDecorationType>();
  private readonly listeners: vscode.Disposable[];
  private timer: NodeJS.Timeout | undefined;

  constructor(private readonly client: () => LanguageClient | undefined) {
    for (const [type, color] of Object.entries(COLORS)) {
      const options = { color: new vscode.ThemeColor(color), rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed };
      this.decorations.set(type, vscode.window.createTextEditorDecorationType(options));
    }
    this.listeners = [
      vscode.window.onDidChangeVisibleTextEditors(() => this.paintSoon()),
      vscode.workspace.onDidChangeTextDocument((event) => event.document.languageId === "rust" && this.paintSoon()),
    ];
  }

  paintSoon(): void {
    clearTimeout(this.timer);
    // A request fails only if the server has stopped, which the client reports.
    this.timer = setTimeout(() => void Promise.allSettled(editors().map((editor) => this.paint(editor))), DELAY);
  }

  dispose(): void {
    clearTimeout(this.timer);
    for (const disposable of [...this.listeners, ...this.decorations.values()]) disposable.dispose();
  }

  private async paint(editor: vscode.TextEditor): Promise<void> {
    const client = this.client();
    const types = client?.initializeResult?.capabilities.semanticTokensProvider?.legend.tokenTypes;
    if (!client || !types) return;
    const version = editor.document.version;
    const textDocument = client.code2ProtocolConverter.asTextDocumentIdentifier(editor.document);
    const tokens = await client.sendRequest(SemanticTokensRequest.type, { textDocument });
    if (editor.document.version !== version) return;
    const ranges = rangesByType(tokens?.data ?? [], types.length);
    for (const [type, decoration] of this.decorations) editor.setDecorations(decoration, ranges[types.indexOf(type)] ?? []);
  }
}

function rangesByType(data: number[], types: number): vscode.Range[][] {
  const ranges = Array.from({ length: types }, (): vscode.Range[] => []);
  let line = 0;
  let column = 0;
  for (let at = 0; at < data.length; at += 5) {
    const [lines = 0, columns = 0, length = 0, type = 0] = data.slice(at, at + 4);
    line += lines;
    column = lines === 0 ? column + columns : columns;
    ranges[type]?.push(new vscode.Range(line, column, line, column + length));
  }
  return ranges;
}
