// Takes a picture from the file chooser or from a drop, and has the server check it.
import { ask } from './api.js';
import { byId } from './dom.js';
import { showProblems } from './status.js';

const dataUriOf = file => new Promise((resolve, reject) => {
  const reader = Object.assign(new FileReader(), { onload: () => resolve(reader.result), onerror: () => reject(reader.error) });
  reader.readAsDataURL(file);
});

/** Calls `onPicture` with the starting case's picture, if it has one, and then with each that the user gives. */
export async function takePictures(onPicture) {
  let mostBytes = 0;
  let latest = null;
  const refuse = text => showProblems([{ key: '', text }]);

  async function take(file) {
    latest?.abort();
    const { signal } = latest = new AbortController();
    if (file.size > mostBytes) {
      refuse(`The picture is larger than the limit of ${mostBytes / 1e6} MB. Crop it, or save it as JPEG.`);
      return;
    }

    const picture = await dataUriOf(file).catch(() => refuse('The picture cannot be read.'));
    for await (const event of picture ? ask('picture', { picture }, signal) : []) {
      if (event.event === 'picture') {
        // The type is that of the bytes, whatever the file's name says.
        onPicture({ ...event, uri: `data:${event.type}${picture.slice(picture.indexOf(';base64,'))}` });
      } else if (event.event === 'failure') {
        showProblems(event.problems);
      }
    }
  }

  for await (const event of ask('start', {})) {
    if (event.event === 'limit') {
      mostBytes = event.bytes;
    } else if (event.event === 'picture') {
      onPicture(event);
    }
  }

  byId('picture').onchange = event => event.target.files[0] && take(event.target.files[0]);
  document.ondragover = event => event.preventDefault();
  document.ondrop = event => {
    if (event.dataTransfer.files.length > 0) {
      event.preventDefault();
      take(event.dataTransfer.files[0]);
    }
  };
}
