// Formats the styles of a file, by a command and on saving, while rust-analyzer formats its Rust.
import * as vscode from "vscode";
import { DocumentFormattingRequest, type LanguageClient } from "vscode-languageclient/node";

async function edits(client: LanguageClient | undefined, document: vscode.TextDocument): Promise<vscode.TextEdit[]> {
  if (!client || document.languageId !== "rust") return [];
  const version = document.version;
  const found = await client.sendRequest(DocumentFormattingRequest.type, {
    textDocument: client.code2ProtocolConverter.asTextDocumentIdentifier(document),
    // The protocol wants these, and the server takes rustfmt's.
    options: { tabSize: 4, insertSpaces: true },
  });
  const converted = await client.protocol2CodeConverter.asTextEdits(found ?? []);
  return document.version === version ? converted : [];
}

export async function formatActiveEditor(client: LanguageClient | undefined): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document) return;
  const change = new vscode.WorkspaceEdit();
  change.set(document.uri, await edits(client, document));
  await vscode.workspace.applyEdit(change);
}

export function formatOnSave(client: LanguageClient | undefined, event: vscode.TextDocumentWillSaveEvent): void {
  const isOn = vscode.workspace.getConfiguration("editor", event.document).get("formatOnSave", false);
  if (isOn && event.reason !== vscode.TextDocumentSaveReason.AfterDelay) event.waitUntil(edits(client, event.document));
}
