// As much of the syntax as must be known between two keys, when the evaluator may be busy. The classes are those of lang.Highlight.

const reserved = new Set("and do else end for if in not on or then".split(" "));
export const keywords = new Set(); // those that start a statement, as the evaluator lists them
const token = /#.*|"(?:\\.|[^"\n])*"?|\\[a-zA-Z]*|[\p{L}\p{N}][\p{L}\p{N}\p{M}]*(?:_[\p{L}\p{N}]+)*'*|[ \t]+|[^]/gu;

// Returns the pieces of a text, each with its class, its place, and the count of delimiters that are open after it.
export function pieces(text) {
  const open = [];
  let atStart = true;
  return [...text.matchAll(token)].map(({ 0: piece, index }) => {
    let kind = { "#": "comment", '"': "string" }[piece[0]] ?? "";
    if ("([{".includes(piece)) open.push(piece);
    else if (")]}".includes(piece)) open.pop();
    else if (/^[\p{L}\p{N}]/u.test(piece)) {
      if (open.at(-1) === "[") kind = "entry";
      else if (reserved.has(piece) || (atStart && keywords.has(piece))) kind = "keyword";
      else if (/^\d+$/.test(piece)) kind = "number";
      else if (text[index + piece.length] === "(") kind = "function";
    }
    atStart = ["\n", ";", "do", "else"].includes(piece) || (atStart && !piece.trim());
    return { piece, kind, index, depth: open.length };
  });
}

// Reports whether more must follow: a delimiter or a block is open, or the text ends in an operator.
export function unfinished(text) {
  const all = pieces(text).filter(({ piece, kind }) => kind !== "comment" && piece.trim());
  const count = (word) => all.filter(({ piece, kind }) => piece === word && kind === "keyword").length;
  const last = all.at(-1);
  return !!last && (last.depth > 0 || count("do") > count("end") || /^([-+*/^=<>,∧∨·]|and|or|not|if|then|else|in)$/.test(last.piece));
}

// Returns where the last statement starts.
export function lastStatement(text) {
  const all = pieces(text);
  const isCode = ({ piece, kind }) => kind !== "comment" && piece.trim() && piece !== ";";
  const end = all.findLast(({ piece, index }) => "\n;".includes(piece) && index < all.findLast(isCode)?.index && !unfinished(text.slice(0, index)));
  return all.find((piece) => isCode(piece) && piece.index > (end?.index ?? -1))?.index ?? 0;
}

// Returns the place of a column in a line, which counts from 1.
export function offsetOf(text, line, column) {
  return Math.min(text.split("\n").slice(0, line - 1).reduce((sum, own) => sum + own.length + 1, 0) + column, text.length);
}

// Prose is edited without the signs that make it a comment. A heading keeps its own.
export const bare = (comment) => comment.replace(/^[ \t]*#(?: |$)/gm, "");
export const commented = (prose) => prose.trim() ? prose.split("\n").map((line) => (/^#+ /.test(line) ? line.replace(/^# /, "## ") : ("# " + line).trimEnd())).join("\n") : "";
