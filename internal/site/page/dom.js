// What all parts of the page need of the document.

export const $ = (id) => document.getElementById(id);

export function append(parent, tag, properties) {
  return parent.appendChild(Object.assign(document.createElement(tag), properties));
}

export function button(parent, textContent, onclick, properties) {
  return append(parent, "button", { type: "button", textContent, onclick, ...properties });
}

// Shows a message, which a screen reader speaks.
export function say(text) {
  $("status").textContent = text;
  return $("status");
}

// Tells only a screen reader.
export function announce(text) {
  $("spoken").textContent = text.slice(0, 600);
}

export function linkTo(parent, name, content) {
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  return append(parent, "a", { href, download: name, textContent: "Download " + name });
}
