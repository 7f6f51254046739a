// Says how what is shown stands to the fields: "solving", "coarse", "full" or "failed".
import { byId, make } from './dom.js';

function set(state, text) {
  document.body.dataset.state = state;
  byId('state').textContent = text;
  byId('progress').hidden = true;
}

export const showSolving = () => set('solving', 'Solving…');

export function showProblems(problems) {
  byId('problems').replaceChildren(...problems.map(({ key, text }) => make('li', {}, key ? `${key}: ${text}` : text)));
  byId('problems').parentElement.scrollTop = 0;
}

export function showSolved({ grade, solver, warnings }) {
  const count = warnings?.length ? `, ${warnings.length} warning${warnings.length > 1 ? 's' : ''}` : '';
  set(grade, grade === 'coarse' ? 'Coarse preview; refining…' : `Full ${solver} solve${count}`);
}

export function showFailed() {
  // A weld can have a coarse preview, and yet no solution.
  const { state, grade } = document.body.dataset;
  const shown = state === 'coarse' ? 'its coarse preview' : 'the weld before';
  set('failed', grade ? `Not solved. Showing ${shown}` : 'Not solved');
}

export function showProgress({ text, fraction }) {
  byId('state').textContent = document.body.dataset.state === 'coarse' ? `Coarse preview. ${text}` : text;
  Object.assign(byId('progress'), { value: fraction, hidden: false });
}
