// Shows an answer: its figures, numbers and warnings.
import { byId, make } from './dom.js';

// The report's code has escaped every text in a figure, and the page's policy would run no script in one.
const parse = svg => new DOMParser().parseFromString(svg, 'image/svg+xml').documentElement;

export function showFigures(figures) {
  for (const [name, { svg, caption }] of Object.entries(figures)) {
    byId(name).querySelector('.drawing').replaceChildren(parse(svg));
    byId(name).querySelector('figcaption span')?.replaceChildren(caption);
  }
}

function showNumbers({ numbers, grade, pinned }) {
  const isCoarse = grade === 'coarse';
  const columns = [
    ['value', isCoarse ? 'Coarse' : 'Computed'],
    ['unit', ''],
    ...(numbers.some(number => number.range) ? [['range', '9 real welds in 10']] : []),
    ...(pinned ? [['pinned', 'Pinned']] : []),
  ];
  const rowOf = number => {
    const cells = columns.map(([name]) => make('td', { className: name }, (isCoarse && name === 'value' ? '≈ ' : '') + number[name]));
    const row = make('tr', {}, make('th', { scope: 'row' }, number.label), ...cells);
    row.dataset.key = number.key;
    return row;
  };
  const head = make('tr', {}, make('th'), ...columns.map(([, title]) => make('th', { scope: 'col' }, title)));
  byId('numbers').replaceChildren(make('table', {}, make('thead', {}, head), make('tbody', {}, ...numbers.map(rowOf))));
}

function showNotes({ warnings, pinned, notes }) {
  byId('notes').replaceChildren(
    ...(warnings ?? []).map(text => make('li', { className: 'warning' }, text)),
    ...(pinned ? [make('li', { className: 'pinned' }, pinned)] : []),
    ...[...(warnings ? [] : ['Warnings come with the full solve.']), ...notes].map(text => make('li', {}, text)));
}

export function showAnswer(answer) {
  document.body.dataset.grade = answer.grade;
  document.title = `${answer.title || 'Weld'} · FvWeld`;
  byId('title').textContent = answer.title || 'Weld';
  byId('settings').textContent = byId('settings').title = answer.settings;
  showFigures(answer.figures);
  showNumbers(answer);
  showNotes(answer);
}

for (const button of document.querySelectorAll('.enlarge')) {
  button.onclick = () => { button.textContent = button.closest('figure').classList.toggle('enlarged') ? 'Shrink' : 'Enlarge'; };
}
