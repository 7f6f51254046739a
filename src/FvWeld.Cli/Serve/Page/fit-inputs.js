// The rows that say which inputs to fit, and within what bounds.
import { byId, make, withUnit } from './dom.js';

// What a fusion line says most about: how much heat enters, and how widely.
const EFFICIENCIES = ['process.total_efficiency', 'process.arc_efficiency', 'process.power'];
const SIZES = ['source.sigma', 'source.half_width', 'source.radius'];

export class FitInputs {
  #specs = new Map();
  #rows = [];
  #offered = '';

  constructor() {
    byId('fit-add').onclick = () => this.#add([...this.#specs.keys()].find(key => this.#rows.every(row => row.menu.value !== key)));
  }

  /** Each as "key=low..high". */
  get ranges() {
    return this.#rows.map(({ menu, low, high, unit }) =>
      `${menu.value}=${withUnit(low.value, unit.textContent)}..${withUnit(high.value, unit.textContent)}`);
  }

  /** Offers each field that has a number. */
  offer(specs) {
    this.#specs = new Map(specs.filter(spec => spec.bounds && !/^(grid|probe|output)\./.test(spec.key)).map(spec => [spec.key, spec]));
    const offered = [...this.#specs.values()].map(spec => spec.key + spec.unit).join();
    if (offered === this.#offered) {
      return;
    }

    this.#offered = offered;
    this.#rows.filter(row => !this.#specs.has(row.menu.value)).forEach(row => this.#remove(row));
    this.#rows.forEach(row => this.#fill(row, row.menu.value));
    if (this.#rows.length === 0) {
      [EFFICIENCIES, SIZES].forEach(keys => this.#add(keys.find(key => this.#specs.has(key))));
    }
  }

  #add(key) {
    if (key === undefined) {
      return;
    }

    const bound = ariaLabel => make('input', { type: 'text', autocomplete: 'off', ariaLabel });
    const row = { menu: make('select', { ariaLabel: 'Input to fit' }), low: bound('Lower bound'), high: bound('Upper bound') };
    const remove = make('button', { type: 'button', ariaLabel: 'Do not fit this input', onclick: () => this.#remove(row) }, '×');
    row.unit = make('span');
    row.element = make('div', { className: 'fit-input' }, row.menu, row.low, make('span', {}, 'to'), row.high, row.unit, remove);
    row.menu.onchange = () => this.#fill(row, row.menu.value);
    this.#rows.push(row);
    this.#fill(row, key);
    byId('fit-inputs').append(row.element);
  }

  #remove(row) {
    this.#rows = this.#rows.filter(other => other !== row);
    row.element.remove();
  }

  #fill(row, key) {
    const { unit, bounds } = this.#specs.get(key);
    row.menu.replaceChildren(...[...this.#specs.keys()].map(value => make('option', { value }, value.replace(/^process\./, ''))));
    row.menu.value = row.menu.title = key;
    if (row.boundsOf !== key + unit) {
      [row.boundsOf, row.unit.textContent, row.low.value, row.high.value] = [key + unit, unit, ...bounds];
    }
  }
}
