// Keeps one solve under way, that of the latest change.
import { ask } from './api.js';

// A solve may take this long over its first picture before a later change cancels it. Cancelling at once would show nothing while a
// slider moves.
const GRACE_MS = 250;

export class Live {
  #request;
  #show;
  #running = null;
  #isBehind = false;

  /** `request()` gives the page's present request. `show(event, request, isCurrent)` is never given an older request after a newer. */
  constructor(request, show) {
    this.#request = request;
    this.#show = show;
  }

  changed() {
    this.#isBehind = true;
    if (!this.#running?.isSpared) {
      this.#start();
    }
  }

  async #start() {
    this.#running?.control.abort();
    const run = { control: new AbortController(), isSpared: true };
    const request = this.#request();
    this.#running = run;
    this.#isBehind = false;
    const giveWay = () => {
      run.isSpared = false;
      if (this.#running === run && this.#isBehind) {
        this.#start();
      }
    };
    const timer = setTimeout(giveWay, GRACE_MS);
    for await (const event of ask('solve', request, run.control.signal)) {
      this.#show(event, request, !this.#isBehind);
      if (event.grade === 'coarse') {
        // Its other figures follow at once, and must not stay those of another weld.
        clearTimeout(timer);
        run.isSpared = true;
      } else if (event.event !== 'form') {
        giveWay();
      }
    }

    clearTimeout(timer);
  }
}
