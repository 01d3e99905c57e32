// Ports and small servers on loopback.
import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";

const TYPES = { ".css": "text/css", ".html": "text/html", ".js": "text/javascript", ".svg": "image/svg+xml", ".wasm": "application/wasm" };

/** @returns {Promise<string>} */
export async function freePort() {
  const server = createServer();
  await once(server.listen(0, "127.0.0.1"), "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return String(port);
}

/**
 * Whether a server answers at `url`.
 * @param {string} url
 */
export function answers(url) {
  return fetch(url).then((response) => response.ok, () => false);
}

/**
 * Serves `folder` as a static host would, until the test ends, and returns the address.
 * @param {import("node:test").TestContext} test
 * @param {string} folder
 */
export function staticHost(test, folder) {
  return listen(test, async ({ url }, response) => {
    const path = join(folder, url === "/" ? "index.html" : url);
    const body = await readFile(path).catch(() => undefined);
    response.writeHead(body ? 200 : 404, { "content-type": TYPES[extname(path)] ?? "text/plain" }).end(body);
  });
}

/**
 * The address of a proxy that lets nothing through.
 * @param {import("node:test").TestContext} test
 */
export function refusingProxy(test) {
  return listen(test, (_, response) => response.writeHead(403).end());
}

/**
 * @param {import("node:test").TestContext} test
 * @param {import("node:http").RequestListener} respond
 */
async function listen(test, respond) {
  const server = createServer(respond);
  await once(server.listen(0, "127.0.0.1"), "listening");
  test.after(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}
