// A link holds a script: after #script= as it is, or if it is long after #packed=, deflated and in base 64.

const longestPlain = 1500;
export const longestScript = 4 << 20;

export async function fragmentOf(script, name) {
  const named = name ? "&name=" + encodeURIComponent(name) : "";
  const plain = encodeURIComponent(script.toWellFormed()).replace(/[()']/g, (c) => "%" + c.charCodeAt(0).toString(16));
  if (plain.length <= longestPlain) return "#script=" + plain + named;
  const bytes = new Uint8Array(await new Response(new Blob([script]).stream().pipeThrough(new CompressionStream("deflate"))).arrayBuffer());
  return "#packed=" + btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join("")).replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "") + named;
}

async function inflated(packed) {
  const bytes = Uint8Array.from(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), (c) => c.charCodeAt(0));
  const reader = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate")).pipeThrough(new TextDecoderStream()).getReader();
  for (let text = ""; text.length <= longestScript; ) {
    const { value, done } = await reader.read();
    if (done) return text;
    text += value;
  }
  throw new RangeError();
}

// Returns the script of a link, the name of its file, and the example that it names.
export async function contentOf(fragment) {
  const { script, packed, name, example } = Object.fromEntries(new URLSearchParams(fragment.slice(1).replaceAll("+", "%2B")));
  try {
    return { script: packed === undefined ? script : await inflated(packed), name, example };
  } catch {
    throw new Error("This link is damaged or too long. Perhaps only a part of it was copied.");
  }
}

// Returns the text of a file. Like the command line, it takes UTF-8, UTF-16 with its mark, and the code page of Windows.
export async function textOf(file) {
  if (file.size > longestScript) throw new Error(`${file.name} is over the page's limit of 4 MiB.`);
  const bytes = new Uint8Array(await file.arrayBuffer());
  const text = decoded(bytes);
  if (/[\0-\x08\x0e-\x19\x1b-\x1f]/.test(text)) throw new Error(`${file.name} is not text. A script is a file .alg.`);
  return text;
}

function decoded(bytes) {
  try {
    return new TextDecoder({ 0xff: "utf-16le", 0xfe: "utf-16be" }[bytes[0]] ?? "utf-8", { fatal: true }).decode(bytes);
  } catch {
    return new TextDecoder("windows-1252").decode(bytes);
  }
}
