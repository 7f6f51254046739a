// What the user has marked on a picture, in its pixels, with undo.

const BLANK = { tool: 'scale', scale: [], level: [], length: '', origin: null, turn: 0, isMirrored: false, lines: [[]] };

// A click is no more exact.
const TURN_DECIMALS = 2;

const distance = ([a, b]) => Math.hypot(b[0] - a[0], b[1] - a[1]);

/** Anticlockwise, in degrees, whichever end came first. */
const slope = ([a, b]) => Number((Math.atan((a[1] - b[1]) / (b[0] - a[0])) * 180 / Math.PI).toFixed(TURN_DECIMALS));

export class Marks {
  #past = [];

  /** `tracing` is the starting case's, as the server gives it. */
  constructor(tracing) {
    this.now = BLANK;
    if (tracing) {
      const { column, row, turn, isMirrored } = tracing.placement;
      const scale = [[column, row], [column + tracing.placement.pixels, row]];
      const lines = tracing.lines.length > 0 ? tracing.lines : BLANK.lines;
      this.now = { ...BLANK, tool: 'trace', scale, length: tracing.placement.length, origin: [column, row], turn, isMirrored, lines };
    }
  }

  get canUndo() {
    return this.#past.length > 0;
  }

  /** As the server takes it. */
  get tracing() {
    const { scale, length, origin, turn, isMirrored, lines } = this.now;
    const isPlaced = scale.length === 2 && length !== '' && origin !== null;
    return { placement: isPlaced ? { pixels: distance(scale), length, column: origin[0], row: origin[1], turn, isMirrored } : null, lines };
  }

  change(members) {
    this.#past.push(this.now);
    this.now = { ...this.now, ...members };
  }

  choose(tool) {
    this.now = { ...this.now, tool };
  }

  undo() {
    this.now = this.#past.pop() ?? this.now;
  }

  /** Puts a point with the present tool, and takes up the next tool when that one is done. */
  put(point) {
    const { tool, origin, lines } = this.now;
    if (tool === 'origin') {
      this.change({ origin: point, tool: 'trace' });
    } else if (tool === 'trace') {
      this.change({ lines: [...lines.slice(0, -1), [...lines.at(-1), point]] });
    } else if (this.now[tool].length !== 1) {
      this.change({ [tool]: [point] });
    } else if (distance([this.now[tool][0], point]) > 0) {
      const pair = [this.now[tool][0], point];
      this.change({ [tool]: pair, tool: origin ? 'trace' : 'origin', ...(tool === 'level' ? { turn: slope(pair) } : {}) });
    }
  }
}
