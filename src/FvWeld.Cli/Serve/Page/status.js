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

export const showFailed = hasPicture => set('failed', hasPicture ? 'Not solved. Showing the weld before' : 'Not solved');

export function showProgress({ text, fraction }) {
  byId('state').textContent = document.body.dataset.state === 'coarse' ? `Coarse preview. ${text}` : text;
  Object.assign(byId('progress'), { value: fraction, hidden: false });
}
