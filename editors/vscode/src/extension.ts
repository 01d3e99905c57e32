// Starts `istf lsp` for Rust files, beside rust-analyzer.
import * as vscode from "vscode";
import { LanguageClient, type Middleware } from "vscode-languageclient/node";
import { formatActiveEditor, formatOnSave } from "./formatting";
import { Painter } from "./painter";

let client: LanguageClient | undefined;

const running = () => (client?.isRunning() ? client : undefined);

/** VS Code takes one formatter and one source of semantic tokens for a file. Both stay rust-analyzer's. */
class Client extends LanguageClient {
  override registerFeature(feature: Parameters<LanguageClient["registerFeature"]>[0]): void {
    const method = "registrationType" in feature ? feature.registrationType.method : "";
    if (!["textDocument/formatting", "textDocument/semanticTokens"].includes(method)) super.registerFeature(feature);
  }
}

const middleware: Middleware = {
  // A property goes on to its values, and a variant to its utilities.
  async provideCompletionItem(document, position, context, token, next) {
    const list = await next(document, position, context, token);
    for (const item of Array.isArray(list) ? list : (list?.items ?? [])) {
      if (item.kind === vscode.CompletionItemKind.Property || item.kind === vscode.CompletionItemKind.Module) {
        item.command = { title: "Suggest", command: "editor.action.triggerSuggest" };
      }
    }
    return list;
  },
};

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const painter = new Painter(running);
  const restart = async () => {
    await deactivate();
    await start();
    painter.paintSoon();
  };
  context.subscriptions.push(
    painter,
    vscode.commands.registerCommand("istf.restart", restart),
    vscode.commands.registerCommand("istf.format", () => formatActiveEditor(running())),
    vscode.workspace.onWillSaveTextDocument((event) => formatOnSave(running(), event)),
    vscode.workspace.onDidChangeConfiguration((event) => event.affectsConfiguration("istf.path") && restart()),
  );
  await restart();
}

export async function deactivate(): Promise<void> {
  const stopped = client;
  client = undefined;
  if (stopped?.isRunning()) await stopped.dispose();
}

async function start(): Promise<void> {
  const command = vscode.workspace.getConfiguration("istf").get("path", "istf");
  const documentSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "rust" }));
  client = new Client("istf", "istf", { command, args: ["lsp"] }, { documentSelector, middleware });
  try {
    await client.start();
  } catch {
    void vscode.window.showErrorMessage(`Can't run "${command} lsp". Install istf-cli, or set istf.path.`);
  }
}
