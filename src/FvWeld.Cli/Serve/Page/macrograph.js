// The macrograph's view: ties the picture, its marks and their controls together.
import { Canvas, COMPUTED } from './canvas.js';
import { byId, withUnit } from './dom.js';
import { Marks } from './marks.js';

const HINTS = {
  scale: 'Mark both ends of a known length, such as the scale bar or a plate’s thickness, and give that length.',
  length: 'Type the length between the scale’s two marks.',
  origin: 'Mark the root: where a fillet’s two faces met, a groove’s bottom, or a bead’s centre on the old surface.',
  level: 'The left plate, a tee’s flange, is taken to lie level. If it does not, mark two points on its face.',
  trace: 'Mark points along the fusion line, in order. Start a new line for a separate part.',
};

export class Macrograph {
  #canvas = new Canvas(point => this.#act(marks => marks.put(point)), () => this.#act(marks => marks.undo()));
  #tools = [...document.getElementsByName('tool')];
  #onChange;
  #marks = null;
  #unit = 'mm';

  /** The picture's data URI, or null. */
  picture = null;

  constructor(onChange) {
    this.#onChange = onChange;
    const change = members => this.#act(marks => marks.change(members));
    this.#tools.forEach(radio => { radio.onchange = () => this.#act(marks => marks.choose(radio.value)); });
    byId('length').onchange = event => change({ length: withUnit(event.target.value, this.#unit) });
    byId('turn').onchange = event => change({ turn: event.target.valueAsNumber || 0, level: [] });
    byId('mirrored').onchange = event => change({ isMirrored: event.target.checked });
    byId('new-line').onclick = () => change({ lines: [...this.#marks.now.lines.filter(line => line.length > 0), []], tool: 'trace' });
    byId('clear').onclick = () => change({ lines: [[]] });
    byId('undo').onclick = () => this.#act(marks => marks.undo());
  }

  get tracing() {
    return this.#marks?.tracing ?? null;
  }

  set lengthUnit(unit) {
    if (unit !== this.#unit) {
      this.#unit = unit;
      this.#showLength();
    }
  }

  showPicture(picture) {
    this.picture = picture.uri;
    this.#marks = new Marks(picture.tracing);
    this.#canvas.showPicture(picture);
    this.showAnswer({ numbers: [] });
    byId('stage').classList.add('pictured');
    byId('marks').disabled = false;
    this.#showMarks();
    this.#onChange();
  }

  showAnswer({ outlines, numbers, grade }) {
    const distance = numbers.find(number => number.key === 'macrograph.mean_distance_mm');
    COMPUTED.forEach(layer => this.#canvas.draw(layer, outlines?.[layer] ?? []));
    byId('stage').classList.toggle('placed', Boolean(outlines));
    byId('distance').textContent = distance ? `Mean distance ${grade === 'coarse' ? '≈ ' : ''}${distance.value} ${distance.unit}` : '';
  }

  #act(action) {
    const before = JSON.stringify(this.tracing);
    action(this.#marks);
    this.#showMarks();
    if (JSON.stringify(this.tracing) !== before) {
      this.#onChange();
    }
  }

  #showLength() {
    const length = this.#marks?.now.length ?? '';
    const isUsual = length === '' || length.endsWith(` ${this.#unit}`);
    byId('length').value = isUsual ? length.slice(0, -this.#unit.length).trim() : length;
    byId('length-unit').textContent = isUsual ? this.#unit : '';
  }

  #showMarks() {
    const { tool, scale, length, level, origin, turn, isMirrored, lines } = this.#marks.now;
    const lacksLength = scale.length === 2 && length === '';
    const dots = points => points.map(point => [point]);
    this.#canvas.draw('marks', [scale, level]);
    this.#canvas.draw('mark-points', dots([...scale, ...level, ...(origin ? [origin] : [])]));
    this.#canvas.draw('trace', lines);
    this.#canvas.draw('trace-points', dots(lines.flat()));
    this.#tools.forEach(radio => { radio.checked = radio.value === tool; });
    this.#showLength();
    byId('turn').value = Number(turn.toFixed(2));
    byId('mirrored').checked = isMirrored;
    byId('undo').disabled = !this.#marks.canUndo;
    byId('hint').textContent = lacksLength ? HINTS.length : HINTS[tool];
  }
}
