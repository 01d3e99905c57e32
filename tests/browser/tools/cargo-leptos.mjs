// Runs cargo-leptos.
import { answers, freePort } from "./loopback.mjs";

/**
 * Starts a command that serves, and returns its address once it answers.
 * @param {import("./app.mjs").App} app
 * @param {string[]} command
 * @param {NodeJS.ProcessEnv} [environment]
 */
export async function serve(app, command, environment) {
  const address = `127.0.0.1:${await freePort()}`;
  app.start(command, { LEPTOS_SITE_ADDR: address, LEPTOS_RELOAD_PORT: await freePort(), ...environment });
  const url = `http://${address}`;
  await app.until(() => answers(url));
  return url;
}
