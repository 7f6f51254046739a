// Builds elements. Text is only ever set as text, never parsed as HTML.

export const byId = id => document.getElementById(id);

export function make(tag, properties = {}, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

/** Gives a parent these children, and leaves those alone that are in place, since a move would take the focus from them. */
export function arrange(parent, children) {
  const wanted = new Set(children);
  [...parent.children].filter(child => !wanted.has(child)).forEach(child => child.remove());
  children.forEach((child, n) => parent.children[n] === child || parent.insertBefore(child, parent.children[n] ?? null));
}

/** A bare number takes the field's unit; one that was typed with a unit keeps it. */
export function withUnit(text, unit) {
  const isBare = /^[-+−]?[\d.,/ ]*\d\.?(e[-+]?\d+)?$/i.test(text.trim());
  return (isBare ? `${text.trim()} ${unit}` : text).trim();
}
