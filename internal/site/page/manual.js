// The manual, beside the notebook. It is searched by sections, and by the rows of its tables.

import { $, append, button } from "./dom.js";

const first = ["page", "language", "functions", "library", "brackets", "cayley", "proofs", "geometry"];

export class Manual {
  #pages;

  // tryOut receives the input of an example.
  constructor(tryOut) {
    this.tryOut = tryOut;
    $("search").oninput = () => this.#search();
    $("contents").onclick = () => (($("search").value = ""), this.#search());
  }

  async toggle(open = $("manual").hidden) {
    $("manual").hidden = !open;
    $("read").ariaExpanded = String(open);
    if (!open) return $("read").focus();
    $("search").focus();
    if (!$("reading").hasChildNodes()) await this.#search();
  }

  async #load() {
    const response = await fetch("manual.bin");
    const pages = await new Response(response.body.pipeThrough(new DecompressionStream("gzip"))).json();
    const rank = ({ name }) => (first.includes(name) ? first.indexOf(name) : first.length);
    for (const page of pages) {
      page.body = Object.assign(document.createElement("article"), { className: page.name === "functions" ? "functions" : "", innerHTML: page.html.replace(/<img [^>]*>/g, "") });
      page.title = page.body.querySelector("h1")?.textContent ?? page.name;
      this.#prepare(page, pages);
    }
    return pages.sort((a, b) => rank(a) - rank(b));
  }

  #prepare(page, pages) {
    let heading;
    page.parts = [...page.body.querySelectorAll("h1, h2, h3, :scope > p, li, tbody tr, pre")].map((element) => {
      if (element.matches("h1, h2, h3")) heading = element;
      const name = element.matches("tr") ? element.cells[0].textContent : element === heading ? element.textContent : "";
      return { page, element, heading, name: name.toLowerCase(), text: element.textContent.replace(/\s+/g, " ").trim() };
    });
    for (const element of page.body.querySelectorAll("[id]")) {
      element.dataset.id = element.id; // the page's own must stay unique
      element.removeAttribute("id");
    }
    for (const link of page.body.querySelectorAll("a:not([href^='http'])")) {
      const [file, id] = link.getAttribute("href").split("#");
      const target = file ? pages.find(({ name }) => name + ".md" === file) : page;
      if (!target) link.replaceWith(...link.childNodes);
      link.onclick = (event) => (event.preventDefault(), this.#show(target, [...target.body.children].find((other) => id && other.dataset.id === id)));
    }
    for (const block of page.body.querySelectorAll("pre")) {
      const input = block.textContent.split("\n").filter((line) => /^(alg|\.\.\.)> /.test(line)).map((line) => line.slice(5)).join("\n");
      if (input) block.after(button(block, "Try it", () => this.tryOut(input)));
    }
    for (const table of page.body.querySelectorAll("table")) table.tabIndex = 0;
  }

  #show(page, element = page.body.firstElementChild) {
    $("reading").replaceChildren(page.body);
    page.body.querySelector(".found")?.classList.remove("found");
    element.classList.toggle("found", !element.matches("h1"));
    element.tabIndex = -1;
    element.focus({ preventScroll: true });
    element.scrollIntoView({ block: element.matches("h1, h2, h3") ? "start" : "center" });
  }

  async #search() {
    let pages;
    try {
      pages = await (this.#pages ??= this.#load());
    } catch {
      this.#pages = undefined;
      return void ($("reading").textContent = "The manual could not be loaded.");
    }
    const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "");
    const words = folded($("search").value).split(/\s+/).filter(Boolean);
    const score = ({ name, text, heading }) => words.reduce((sum, word) => {
      const named = folded(name).split(/[^\p{L}\d]+/u)[0] === word ? 20 : folded(name).includes(word) ? 5 : 0;
      return sum * (named + (folded(text).includes(word) ? 1 : folded(heading?.textContent ?? "").includes(word) && words.length > 1 ? 0.5 : 0));
    }, 1);
    const found = words.length ? pages.flatMap((page) => page.parts).map((part) => [score(part), part]).filter(([points]) => points > 0) : [];
    $("reading").replaceChildren();
    $("reading").scrollTop = 0;
    if (words.length) append($("reading"), "p", { role: "status", className: "faint", textContent: found.length ? `${found.length} found` : "Nothing found" });
    else for (const page of pages) button($("reading"), page.title, () => this.#show(page), { className: "hit" });
    for (const [, { page, element, heading, text }] of found.sort((a, b) => b[0] - a[0]).slice(0, 60)) {
      const hit = button($("reading"), "", () => this.#show(page, element), { className: "hit" });
      const from = Math.max(folded(text).indexOf(words[0]) - 50, 0);
      append(hit, "strong", { textContent: [...new Set([page.title, heading?.textContent])].join(" › ") });
      append(hit, "span", { textContent: (from ? "…" : "") + text.slice(from, from + 170) + (text.length > from + 170 ? "…" : "") });
    }
  }
}
