// The groups of fields, as the server lays them out for the present case.
import { arrange, byId, make } from './dom.js';
import { Field } from './field.js';

export class Form {
  #onEdit;
  #groups = new Map();
  #made = new Map();
  #shown = new Map();

  constructor(onEdit) {
    this.#onEdit = onEdit;
    for (const type of ['focusin', 'pointerover']) {
      byId('form').addEventListener(type, event => this.#explain(event.target.closest('.field')?.dataset.key));
    }
  }

  /** What the server said of each field that is shown. */
  get specs() {
    return [...this.#shown.values()].map(field => field.spec);
  }

  show(groups) {
    this.#shown.clear();
    arrange(byId('form'), groups.map(group => this.#group(group)));
  }

  showProblems(problems) {
    for (const [key, field] of this.#shown) {
      const text = problems.filter(problem => problem.key === key).map(problem => problem.text).join(' ');
      field.showFault(text);
      if (text !== '') {
        field.element.closest('details').open = true;
      }
    }
  }

  #group({ title, main, fields }) {
    if (!this.#groups.has(title)) {
      this.#groups.set(title, make('details', { open: main, className: main ? 'main' : '' }, make('summary', {}, title), make('div')));
    }

    const group = this.#groups.get(title);
    arrange(group.lastChild, fields.map(spec => this.#field(spec).element));
    return group;
  }

  #field(spec) {
    // A property is a number in one case and a table in another.
    const name = `${spec.kind} ${spec.key}`;
    if (!this.#made.has(name)) {
      this.#made.set(name, new Field(spec, this.#onEdit));
    }

    const field = this.#made.get(name);
    field.update(spec);
    this.#shown.set(spec.key, field);
    return field;
  }

  #explain(key) {
    if (this.#shown.has(key)) {
      byId('help').replaceChildren(make('code', {}, key), ` ${this.#shown.get(key).spec.help}`);
    }
  }
}
