// The line to `istf dev`. A browser logs each connection that fails, so it tries as seldom as it can.

/** In milliseconds. */
const PAUSES = [1500, 3000, 6000, 12000, 30000];

/** A shared worker has a console of its own. This one reports when the watcher answers. */
const PROBE = `onconnect = ({ ports: [port] }) => {
  port.onmessage = async ({ data }) => {
    port.postMessage(false);
    while (!(await fetch(data).then(() => true, () => false))) await new Promise((go) => setTimeout(go, 300));
    port.postMessage(true);
  };
};`;

export class Watcher {
  isUp = true;
  failures = 0;
  /** @type {WebSocket | undefined} */
  socket;
  /** @type {MessagePort | undefined} */
  probe;
  /** @type {ReturnType<typeof setTimeout> | undefined} */
  timer;

  /**
   * @param {string} address
   * @param {(event: any) => void} onEvent
   */
  constructor(address, onEvent) {
    this.address = address;
    this.onEvent = onEvent;
    addEventListener("focus", () => this.timer && this.listen());
  }

  /**
   * The watcher's answer, or nothing if it is down. The page waits, so it never paints an old style.
   * @type {(question: object) => any}
   */
  ask(question) {
    if (!this.isUp) return;
    try {
      const request = new XMLHttpRequest();
      request.open("POST", `http://${this.address}/styles`, false);
      request.send(JSON.stringify(question));
      const answer = JSON.parse(request.responseText);
      if (!this.socket) this.listen(answer.revision);
      return answer;
    } catch {
      // An open socket says by itself when the watcher has gone.
      if (this.socket) this.isUp = false;
      else this.wait();
    }
  }

  /** @param {string} [revision] That of the sources which the page has caught up with. */
  listen(revision = "") {
    clearTimeout(this.timer);
    this.timer = undefined;
    if (this.socket) return;
    const socket = (this.socket = new WebSocket(`ws://${this.address}/events?${revision}`));
    socket.onmessage = ({ data }) => {
      this.isUp = true;
      this.failures = 0;
      this.onEvent(JSON.parse(data));
    };
    socket.onclose = () => {
      this.socket = undefined;
      this.wait();
    };
  }

  wait() {
    this.isUp = false;
    this.timer = setTimeout(() => this.listen(), PAUSES[Math.min(this.failures++, PAUSES.length - 1)]);
    // Only a first failure goes to the probe, so whatever else answers on the port can't keep the two busy.
    if (this.failures > 1) return;
    try {
      this.probe ??= new SharedWorker(URL.createObjectURL(new Blob([PROBE], { type: "text/javascript" }))).port;
      this.probe.onmessage = ({ data: isBack }) => (isBack ? this.listen() : clearTimeout(this.timer));
      this.probe.postMessage(`http://${this.address}/`);
    } catch {}
  }
}
