// Runs a fit to the traced line, and shows its progress and its result.
import { ask } from './api.js';
import { byId, make } from './dom.js';

const say = (text, className = '') => make('p', { className }, text);

function tableOf(inputs) {
  const row = (tag, ...cells) => make('tr', {}, ...cells.map(cell => make(tag, {}, cell)));
  const rows = inputs.map(({ key, value, interval }) => row('td', key.replace(/^process\./, ''), value, interval));
  return make('table', {}, row('th', 'Input', 'Fitted', '95 % interval'), ...rows);
}

export class Fit {
  #running = null;

  /** `request()` gives what to fit; `onFitted(inputs)` puts the result into the fields. */
  constructor(request, onFitted) {
    byId('fit').onclick = () => this.#run(request(), onFitted);
    byId('fit-stop').onclick = () => this.#end(say('Stopped. No input has changed.'));
  }

  /** A fit, under way or done, is of the weld and the trace that it began with. */
  forget() {
    this.#end(...(this.#running ? [say('Stopped, because the weld or its trace has changed.')] : []));
  }

  async #run(request, onFitted) {
    this.#setRunning(new AbortController());
    byId('fit-progress').removeAttribute('value');
    byId('fit-result').replaceChildren(say('Fitting…'));
    for await (const event of ask('fit', request, this.#running.signal)) {
      if (event.event === 'progress') {
        byId('fit-progress').value = event.fraction;
        byId('fit-result').replaceChildren(say(event.text));
      } else if (event.event === 'failure') {
        this.#end(...event.problems.map(({ key, text }) => say(key ? `${key}: ${text}` : text, 'fault')));
      } else if (event.event === 'fitted') {
        onFitted(event.inputs);
        this.#end(tableOf(event.inputs), ...event.warnings.map(text => say(text, 'warning')), say(event.verdict));
      }
    }
  }

  #end(...result) {
    this.#running?.abort();
    this.#setRunning(null);
    byId('fit-result').replaceChildren(...result);
  }

  #setRunning(control) {
    const [enabled, disabled] = control ? [byId('fit-stop'), byId('fit')] : [byId('fit'), byId('fit-stop')];
    const hadFocus = document.activeElement === disabled;
    this.#running = control;
    [enabled.disabled, disabled.disabled, byId('fit-progress').hidden] = [false, true, !control];
    if (hadFocus) {
      enabled.focus();
    }
  }
}
