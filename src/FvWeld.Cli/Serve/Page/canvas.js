// The picture with its lines, and the pointer and the keys that move on it. Its units are the picture's pixels.
import { byId } from './dom.js';

export const COMPUTED = ['joint', 'haz', 'surface', 'fusion'];
const LAYERS = ['joint', 'haz', 'surface', 'trace', 'trace-points', 'fusion', 'marks', 'mark-points', 'cursor'];
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ZOOMS = { '+': 1, '=': 1, '-': -1 };
const ZOOM_STEP = 1.25, MOST_ZOOM = 32, FAST_STEPS = 10;

// A hand moves this many screen pixels in a click.
const CLICK_SLIP = 4;

const svgElement = tag => document.createElementNS('http://www.w3.org/2000/svg', tag);
const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

export class Canvas {
  #svg = byId('canvas');
  #image = svgElement('image');
  #paths = Object.fromEntries(LAYERS.map(name => [name, svgElement('path')]));
  #size = [1, 1];
  #corner = [0, 0];
  #zoom = 1;
  #cursor = [0, 0];
  #press = null;

  constructor(onPoint, onUndo) {
    const lines = svgElement('g');
    LAYERS.forEach(name => this.#paths[name].classList.add(name));
    COMPUTED.forEach(name => this.#paths[name].classList.add('result'));
    lines.append(...Object.values(this.#paths));
    this.#svg.append(this.#image, lines);
    this.#svg.onkeydown = event => this.#key(event, onPoint, onUndo);
    this.#svg.onpointerdown = event => this.#hold(event);
    this.#svg.onpointermove = event => this.#drag(event);
    this.#svg.onpointerup = event => this.#release(event, onPoint);
    this.#svg.addEventListener('wheel', event => this.#wheel(event), { passive: false });
  }

  showPicture({ uri, width, height }) {
    Object.entries({ href: uri, width, height }).forEach(([name, value]) => this.#image.setAttribute(name, value));
    [this.#size, this.#zoom] = [[width, height], 1];
    this.#look([0, 0]);
    this.#moveCursor(this.#size.map(side => Math.round(side / 2)));
  }

  /** Replaces a layer's lines. A line of one point is a dot. */
  draw(layer, lines) {
    const drawn = lines.filter(line => line.length > 0);
    this.#paths[layer].setAttribute('d', drawn.map(line => `M${line.join('L')}${line.length === 1 ? 'h0' : ''}`).join(''));
  }

  get #view() {
    return this.#size.map(side => side / this.#zoom);
  }

  #look(corner) {
    this.#corner = corner.map((at, axis) => clamp(at, 0, this.#size[axis] - this.#view[axis]));
    this.#svg.setAttribute('viewBox', [...this.#corner, ...this.#view].join(' '));
  }

  #zoomAbout(point, steps) {
    const before = this.#zoom;
    this.#zoom = clamp(before * ZOOM_STEP ** steps, 1, MOST_ZOOM);
    this.#look(point.map((at, axis) => at - (at - this.#corner[axis]) * before / this.#zoom));
  }

  #moveCursor(point) {
    const [[column, row], [width, height]] = [point, this.#size];
    this.#cursor = point;
    this.draw('cursor', [[[0, row], [width, row]], [[column, 0], [column, height]]]);
    byId('cursor').textContent = `At ${Math.round(column)}, ${Math.round(row)}.`;
  }

  #pointOf(event) {
    const { x, y } = new DOMPoint(event.clientX, event.clientY).matrixTransform(this.#svg.getScreenCTM().inverse());
    return [x, y].map(at => Number(at.toFixed(2)));
  }

  #key(event, onPoint, onUndo) {
    const isCommand = event.ctrlKey || event.metaKey;
    if (event.key === 'Backspace' || (isCommand && event.key === 'z')) {
      onUndo();
    } else if (isCommand || event.altKey) {
      return;
    } else if (event.key in ARROWS) {
      // A step is a pixel of the screen, but a whole number of the picture's.
      const step = Math.max(1, Math.floor(1 / this.#svg.getScreenCTM().a)) * (event.shiftKey ? FAST_STEPS : 1);
      this.#moveCursor(this.#cursor.map((at, axis) => clamp(at + step * ARROWS[event.key][axis], 0, this.#size[axis])));
      this.#look(this.#corner.map((at, axis) => clamp(at, this.#cursor[axis] - this.#view[axis], this.#cursor[axis])));
    } else if (event.key in ZOOMS) {
      this.#zoomAbout(this.#cursor, ZOOMS[event.key]);
    } else if (event.key === 'Enter' || event.key === ' ') {
      onPoint(this.#cursor);
    } else {
      return;
    }

    this.#svg.classList.add('by-keyboard');
    event.preventDefault();
  }

  #wheel(event) {
    event.preventDefault();
    this.#zoomAbout(this.#pointOf(event), -Math.sign(event.deltaY));
  }

  #hold(event) {
    if (event.button === 0) {
      this.#press = { x: event.clientX, y: event.clientY, point: this.#pointOf(event), isDrag: false };
      this.#svg.setPointerCapture(event.pointerId);
      this.#svg.classList.remove('by-keyboard');
    }
  }

  #drag(event) {
    const press = this.#press;
    if (press && (press.isDrag ||= Math.hypot(event.clientX - press.x, event.clientY - press.y) > CLICK_SLIP)) {
      const point = this.#pointOf(event);
      this.#look(this.#corner.map((at, axis) => at + press.point[axis] - point[axis]));
    }
  }

  #release(event, onPoint) {
    const press = this.#press;
    this.#press = null;
    if (press && !press.isDrag) {
      this.#moveCursor(press.point);
      onPoint(press.point);
    }
  }
}
