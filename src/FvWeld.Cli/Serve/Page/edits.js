// What the user has typed, the latest last. An edit is kept even while the weld has no use for it.

const edits = new Map();

export function setEdit(key, value, isFitted = false) {
  edits.delete(key);
  edits.set(key, { key, value, isFitted });
}

export const isEdited = key => edits.has(key);

export const allEdits = () => [...edits.values()];

export const clearEdits = () => edits.clear();
