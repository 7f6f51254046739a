// One key's label and controls.
import { make, withUnit } from './dom.js';
import { isEdited } from './edits.js';

// Long enough not to solve the "2" of "240".
const TYPING_MS = 400;

export class Field {
  #onEdit;
  #input;
  #slider;
  #unit = make('span', { className: 'unit' });
  #note = make('span', { className: 'note' });
  #fault;
  #typing = null;
  #hasTyped = false;
  #isHeld = false;
  #choices = '';
  #state = '';

  constructor(spec, onEdit) {
    const id = `key-${spec.key}`;
    this.#onEdit = onEdit;
    this.#fault = make('span', { className: 'fault', id: `${id}-fault` });
    this.#input = spec.kind === 'menu' ? this.#menu(id) : this.#box(id);
    this.#input.setAttribute('aria-describedby', `${this.#fault.id} help`);
    this.#slider = spec.slider && this.#range(spec);
    this.element = make('div', { className: `field ${spec.kind}${spec.slider ? ' sliding' : ''}` });
    this.element.dataset.key = spec.key;
    this.element.append(make('label', { htmlFor: id }, spec.label), this.#slider ?? '', this.#input);
    this.element.append(spec.kind === 'number' ? this.#unit : '', this.#note, this.#fault);
    if (spec.examples?.length) {
      this.element.append(make('datalist', { id: `${id}-examples` }, ...spec.examples.map(value => make('option', { value }))));
      this.#input.setAttribute('list', `${id}-examples`);
    }
  }

  /** Shows what the server made of the key, but leaves alone what the user is typing or dragging. */
  update(spec) {
    // Most fields stay as they are, and writing to one has the browser lay it out again.
    const state = JSON.stringify([spec, isEdited(spec.key), this.#hasTyped, this.#isHeld]);
    if (state === this.#state) {
      return;
    }

    this.#state = state;
    this.spec = spec;
    this.element.classList.toggle('edited', isEdited(spec.key));
    this.element.classList.toggle('following', spec.value === '');
    this.#unit.textContent = spec.unit ?? '';
    this.#note.textContent = spec.note ?? '';
    if (spec.choices && this.#choices !== JSON.stringify(spec.choices)) {
      this.#choices = JSON.stringify(spec.choices);
      this.#input.replaceChildren(...spec.choices.map(([value, text]) => make('option', { value }, text)));
    }

    this.#input.placeholder = spec.placeholder ?? '';
    if (!this.#hasTyped) {
      this.#input.value = spec.value;
    }

    if (this.#slider && !this.#isHeld) {
      const { min, max, step, at } = spec.slider;
      Object.assign(this.#slider, { min, max, step }, at === null ? {} : { value: at });
    }
  }

  showFault(text) {
    if (text !== this.#fault.textContent) {
      this.#fault.textContent = text;
      this.#input.ariaInvalid = text !== '';
    }
  }

  #edit(text) {
    clearTimeout(this.#typing);
    this.#typing = null;
    this.#state = '';
    this.#onEdit(this.spec.key, withUnit(text, this.spec.unit ?? ''));
  }

  #menu(id) {
    return make('select', { id, onchange: () => this.#edit(this.#input.value) });
  }

  #box(id) {
    const commit = () => this.#typing !== null && this.#edit(this.#input.value);
    const oninput = () => {
      this.#hasTyped = true;
      clearTimeout(this.#typing);
      this.#typing = setTimeout(commit, TYPING_MS);
    };
    const onblur = () => {
      // A number that was typed with its own unit must not stay beside the field's.
      const isAnswered = this.#typing === null && this.#state !== '';
      commit();
      this.#hasTyped = false;
      if (isAnswered) {
        this.#input.value = this.spec.value;
      }
    };
    return make('input', { id, type: 'text', autocomplete: 'off', spellcheck: false, oninput, onchange: commit, onblur });
  }

  #range(spec) {
    const slider = make('input', { type: 'range', ariaLabel: spec.label });
    slider.oninput = () => {
      this.#hasTyped = false;
      this.#input.value = slider.value;
      this.#edit(slider.value);
    };
    slider.onpointerdown = () => { this.#isHeld = true; };
    slider.onpointerup = slider.onpointercancel = slider.onblur = () => { this.#isHeld = false; };
    return slider;
  }
}
