// The download buttons. They work only while the full solve of the present fields is shown.
import { ask } from './api.js';
import { make } from './dom.js';
import { showProblems } from './status.js';

// The browser has long begun to save by then.
const KEEP_MS = 60_000;

function save(name, text) {
  const href = URL.createObjectURL(new Blob([text], { type: 'application/octet-stream' }));
  make('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_MS);
}

export class Downloads {
  #buttons = [...document.querySelectorAll('[data-file], [data-figure]')];
  #picture;
  #shown = null;

  /** `picture()` gives the macrograph's data URI, or null. */
  constructor(picture) {
    this.#picture = picture;
    this.#buttons.forEach(button => button.addEventListener('click', () => this.#download(button.dataset)));
  }

  /** Takes the answer with the request that it is for, or null. */
  offer(shown) {
    this.#shown = shown;
    const outline = shown?.answer.numbers.some(number => number.key.startsWith('macrograph.'));
    const has = { outline, overlay: outline || shown?.answer.outlines };
    for (const button of this.#buttons) {
      button.disabled = !shown || (button.dataset.needs !== undefined && !has[button.dataset.needs]);
    }
  }

  async #download({ file, figure }) {
    const { answer, request } = this.#shown;
    if (figure) {
      save(`${figure}.svg`, answer.figures[figure].svg);
      return;
    }

    for await (const event of ask('files', { ...request, picture: this.#picture(), wanted: file })) {
      if (event.event === 'file') {
        save(file, event.text);
      } else if (event.event === 'failure') {
        showProblems(event.problems);
      }
    }
  }
}
