// Joins the parts: a change goes to the server, and its events go to the form, the results and the macrograph.
import { byId } from './dom.js';
import { Downloads } from './downloads.js';
import { allEdits, clearEdits, setEdit } from './edits.js';
import { FitInputs } from './fit-inputs.js';
import { Fit } from './fit.js';
import { Form } from './form.js';
import { Live } from './live.js';
import { Macrograph } from './macrograph.js';
import { takePictures } from './picture.js';
import { showAnswer, showFigures } from './results.js';
import * as status from './status.js';

const VIEWS = ['weld', 'macrograph'];

let pinned = null;

const request = () => ({ edits: allEdits(), pinned, tracing: macrograph.tracing });
const live = new Live(request, show);
const macrograph = new Macrograph(changed);
const downloads = new Downloads(() => macrograph.picture);
const fitInputs = new FitInputs();
const form = new Form((key, value) => {
  setEdit(key, value);
  changed();
});
const fit = new Fit(() => ({ ...request(), fit: fitInputs.ranges }), inputs => {
  inputs.forEach(({ key, value }) => setEdit(key, value, true));
  changed();
});

function changed() {
  fit.forget();
  solve();
}

function solve() {
  status.showSolving();
  offer(null);
  byId('reset').disabled = allEdits().length === 0;
  live.changed();
}

function offer(shown) {
  downloads.offer(shown);

  // Disabling it just after a press would take the keyboard's place on the page.
  byId('pin').disabled = !shown && !pinned && document.activeElement !== byId('pin');
}

function showProblems(problems) {
  form.showProblems(problems);
  status.showProblems(problems);
}

function showView(shown) {
  for (const view of VIEWS) {
    byId(view).hidden = view !== shown;
    byId(`show-${view}`).ariaPressed = view === shown;
  }
}

/** Of a request that a later change has overtaken, only the picture is shown, so that it follows a slider that is still moving. */
function show(event, asked, isCurrent) {
  if (event.event === 'answer') {
    showAnswer(event);
    macrograph.showAnswer(event);
  } else if (event.event === 'figures') {
    showFigures(event.figures);
  }

  if (!isCurrent) {
    return;
  }

  if (event.event === 'form') {
    form.show(event.groups);
    macrograph.lengthUnit = event.lengthUnit;
  } else if (event.event === 'progress') {
    status.showProgress(event);
  } else if (event.event === 'answer') {
    showProblems([]);
    status.showSolved(event);
    fitInputs.offer(form.specs);
    offer(event.grade === 'full' ? { answer: event, request: asked } : null);
  } else if (event.event === 'failure') {
    showProblems(event.problems);
    status.showFailed();
  }
}

VIEWS.forEach(view => { byId(`show-${view}`).onclick = () => showView(view); });
byId('reset').onclick = () => {
  clearEdits();
  changed();
};
byId('pin').onclick = () => {
  pinned = !pinned && document.body.dataset.state === 'full' ? allEdits() : null;
  Object.assign(byId('pin'), { ariaPressed: pinned !== null, textContent: pinned ? 'Unpin' : 'Pin to compare' });
  solve();
};
solve();
takePictures(picture => {
  macrograph.showPicture(picture);
  showView('macrograph');
});
