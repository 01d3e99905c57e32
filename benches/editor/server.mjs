// A client of `istf lsp` with one open file.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { readFileSync } from "node:fs";

export class Server {
  #child;
  #events = new EventEmitter();
  #unread = Buffer.alloc(0);
  #version = 0;
  #id = 0;

  constructor(command, uri) {
    this.uri = uri;
    this.#child = spawn(command, ["lsp"], { stdio: ["pipe", "pipe", "inherit"] });
    this.#child.stdout.on("data", (bytes) => this.#read(bytes));
  }

  async open(text) {
    await this.#request("initialize", { capabilities: {} });
    this.#send({ method: "textDocument/didOpen", params: { textDocument: { uri: this.uri, version: 0, text } } });
    await once(this.#events, "version 0");
  }

  /** Replaces so many characters at `start`, and gives the diagnostics that follow. */
  async edit(start, length, text) {
    const range = { start, end: { line: start.line, character: start.character + length } };
    const textDocument = { uri: this.uri, version: ++this.#version };
    this.#send({ method: "textDocument/didChange", params: { textDocument, contentChanges: [{ range, text }] } });
    return (await once(this.#events, `version ${this.#version}`))[0].params.diagnostics;
  }

  ask(request, position) {
    return this.#request(`textDocument/${request}`, { textDocument: { uri: this.uri }, position });
  }

  megabytes() {
    return readFileSync(`/proc/${this.#child.pid}/status`, "utf8").match(/VmRSS:\s*(\d+)/)[1] / 1024;
  }

  async close() {
    await this.#request("shutdown");
    this.#send({ method: "exit" });
  }

  async #request(method, params) {
    this.#send({ id: ++this.#id, method, params });
    return (await once(this.#events, `id ${this.#id}`))[0].result;
  }

  #send(message) {
    const body = JSON.stringify({ jsonrpc: "2.0", ...message });
    this.#child.stdin.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
  }

  #read(bytes) {
    this.#unread = Buffer.concat([this.#unread, bytes]);
    for (;;) {
      const header = this.#unread.toString("latin1", 0, 40).match(/^Content-Length: (\d+)\r\n\r\n/);
      const end = header ? header[0].length + Number(header[1]) : Infinity;
      if (this.#unread.length < end) return;
      const message = JSON.parse(this.#unread.toString("utf8", header[0].length, end));
      this.#unread = this.#unread.subarray(end);
      this.#events.emit(message.method ? `version ${message.params.version}` : `id ${message.id}`, message);
    }
  }
}
