// The inverse of package pack, whose files explain the format and give the constants their meaning.

const numberSize = 32 + 32 * 64;
const isFresh = 9 * 256;
const whichLast = isFresh + 9 * 256;
const literals = whichLast + 9 * 4;
const lengths = literals + 256 * 768;
const distances = lengths + 2 * numberSize;
const rates = Uint8Array.of(2, 2, 3, 3, 3, 3, 4, 4, 4, 4, 4, 4, 4, 4, 4, 5);

class Decoder {
  chances = new Int32Array(distances + 8 * numberSize).fill(1 << 19);
  // The ends of the interval and the code within it. A typed array keeps them from being boxed.
  range = new Uint32Array(3);
  at = 4;

  constructor(code) {
    this.code = code;
    this.range.set([0, 0xffffffff, (code[0] << 24) | (code[1] << 16) | (code[2] << 8) | code[3]]);
  }

  narrow(chance) {
    const range = this.range;
    const middle = (range[0] + Math.imul((range[1] - range[0]) >>> 12, chance)) >>> 0;
    const bit = range[2] > middle ? 1 : 0;
    range[1 - bit] = middle + bit;
    while ((range[0] ^ range[1]) >>> 24 === 0) {
      range[0] <<= 8;
      range[1] = (range[1] << 8) | 255;
      range[2] = (range[2] << 8) | this.code[this.at++];
    }
    return bit;
  }

  bit(at) {
    const chance = this.chances[at] >> 4;
    const uses = this.chances[at] & 15;
    const bit = this.narrow((chance >> 4) | 1);
    const learnt = bit ? chance - (chance >> rates[uses]) : chance + ((65535 - chance) >> rates[uses]);
    this.chances[at] = (learnt << 4) | (uses < 15 ? uses + 1 : 15);
    return bit;
  }

  // Returns n bits after a leading 1.
  tree(at, n) {
    let node = 1;
    for (; n > 0; n--) node = (node << 1) | this.bit(at + node);
    return node;
  }

  number(at) {
    const n = this.tree(at, 5) - 32;
    let value = this.tree(at + 32 + 64 * n, Math.min(n, 6));
    for (let rest = n - 6; rest > 0; rest--) value = (value << 1) | this.narrow(2048);
    return value;
  }

  literal(before, expected) {
    let node = 1;
    for (let n = 7, agrees = expected >= 0; n >= 0; n--) {
      const hint = (expected >> n) & 1;
      const bit = this.bit(literals + before * 768 + (agrees ? 256 + 256 * hint : 0) + node);
      agrees &&= bit === hint;
      node = (node << 1) | bit;
    }
    return node;
  }

  fill(text) {
    const last = Int32Array.of(1, 1, 1, 1);
    for (let at = 0, kinds = 0; at < text.length; ) {
      const before = at > 0 ? text[at - 1] : 0;
      const kind = this.bit(kinds * 256 + before) && 1 + this.bit(isFresh + kinds * 256 + before);
      if (kind === 0) {
        text[at] = this.literal(before, kinds % 3 ? text[at - last[0]] : -1);
        at++;
      } else {
        let place = kind === 1 ? this.tree(whichLast + kinds * 4, 2) - 4 : 3;
        const length = this.number(lengths + (kind - 1) * numberSize);
        const distance = kind === 1 ? last[place] : this.number(distances + Math.min(32 - Math.clz32(length - 1), 7) * numberSize);
        for (; place > 0; place--) last[place] = last[place - 1];
        last[0] = distance;
        for (const end = Math.min(at + length, text.length); at < end; at++) text[at] = text[at - distance];
      }
      kinds = (kinds % 3) * 3 + kind;
    }
    return text;
  }
}

class Stream {
  at = 0;

  constructor(bytes) {
    this.bytes = bytes;
  }

  number() {
    for (let n = 0, shift = 0; ; shift += 7) {
      const byte = this.bytes[this.at++];
      n |= (byte & 127) << shift;
      if (!(byte & 128)) return n;
    }
  }

  difference() {
    const n = this.number();
    return (n >>> 1) ^ -(n & 1);
  }

  // Writes a number. One that might have a sign has one bit less in its last byte.
  put(n, limit = 128) {
    for (; n >= limit; n >>>= 7) this.bytes[this.at++] = n | 128;
    this.bytes[this.at++] = n;
  }

  append(bytes) {
    this.bytes.set(bytes, this.at);
    this.at += bytes.length;
  }
}

// How many numbers follow each instruction.
const operands = new Uint8Array(256).fill(1, 0x02, 0x05).fill(1, 0x0c, 0x0e).fill(1, 0x20, 0x25).fill(2, 0x28, 0x3f).fill(1, 0x3f, 0x43);
operands.set([1, 2], 0x10);

function restoreFunction(index, instructions, tables, addresses, body) {
  const from = instructions.bytes;
  const to = body.bytes;
  let verbatim = instructions.number();
  let at = instructions.at;
  body.at = 0;
  for (let depth = 0, place = 0; depth >= 0; ) {
    for (; verbatim > 0; verbatim--) to[body.at++] = from[at++];
    const op = from[at++];
    if (op === 0xe0) {
      body.put(0x42);
      body.put(((0x1000 + index) << 16) | (place += addresses.difference()), 64);
    } else if (op === 0xe1 || op === 0xe2) {
      body.put(op - 0xe1 + 0x0c);
      body.put(depth - from[at++]);
    } else {
      to[body.at++] = op;
      for (let n = operands[op]; n > 0; ) if (!((to[body.at++] = from[at++]) & 128)) n--;
      if (op >= 0x02 && op <= 0x04) depth++;
      else if (op === 0x0b || op === undefined) depth--;
      else if (op === 0x43 || op === 0x44) verbatim = 4 << (op - 0x43);
      else if (op === 0xfc) verbatim = from[at] === 10 ? 3 : from[at] === 11 ? 2 : 1;
      else if (op === 0x0e) {
        let count = tables.number();
        body.put(count);
        for (let target = 0; count >= 0; count--) body.put((target += tables.difference()));
      }
    }
  }
  instructions.at = at;
  return to.subarray(0, body.at);
}

function decode(code, length) {
  return new Decoder(code).fill(new Uint8Array(length));
}

// reach waits until so many bytes of the file have arrived, and decodeSoon is decode or a promise of it.
async function unpack(packed, reach, decodeSoon) {
  const view = new DataView(packed.buffer, packed.byteOffset, packed.length);
  const decoded = [];
  for (let at = 4; at < packed.length; ) {
    await reach(at + 8);
    const end = at + 8 + view.getUint32(at + 4, true);
    await reach(end);
    decoded.push(decodeSoon(packed.subarray(at + 8, end), view.getUint32(at, true)));
    at = end;
  }
  const streams = (await Promise.all(decoded)).map((bytes) => new Stream(bytes));
  const [head, instructions, tables, addresses, tail] = streams;
  const [module, body] = [0, 1].map(() => new Stream(new Uint8Array(view.getUint32(0, true))));
  module.append(head.bytes);
  for (let index = 0; instructions.at < instructions.bytes.length; index++) {
    const bytes = restoreFunction(index, instructions, tables, addresses, body);
    module.put(bytes.length);
    module.append(bytes);
  }
  module.append(tail.bytes);
  return module.bytes;
}

if (globalThis.name === "helper") {
  self.onmessage = ({ data }) => {
    const bytes = decode(...data);
    postMessage(bytes, [bytes.buffer]);
  };
}
