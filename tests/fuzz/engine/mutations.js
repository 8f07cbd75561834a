// An input is a string with one byte in each character.

const PIECE = /"(?:[^"\\\n]|\\.){0,80}"|[\w-]+|[\s\S]/g;
const MARKS = [
  ...'"\\\r\n\t\0 ,:;=.~-/%*{}[]()<>\x7f\x80\xff',
  '\r\n',
  '\n\n',
  '\xef\xbb\xbf',
  '\xe2\x80\xa8',
  '\\ud800',
  '\\u0000',
];
const NUMBERS = [
  '0',
  '-0',
  '-1',
  '1',
  '0.5',
  '4294967296',
  '9007199254740993',
  '1e13',
  '1e21',
  '-1e21',
  '1e308',
  '1e999',
  '1e-999',
];
const INHERITED = ['__proto__', 'constructor', 'toString', 'valueOf', 'toJSON', 'length', 'then'];
/** The last two cannot be turned into text. */
const VALUES = [null, true, false, '', ' ', [], {}, [null], [[]], [{}], { toString: 0 }, [{ toString: 0 }]];

/** `random(n)` gives a whole number below n. */
export function mutations(random, sourceWords, corpus) {
  const pick = (list) => list[random(list.length)];
  const word = () => pick(pick([sourceWords, sourceWords, sourceWords, INHERITED]));
  const piecesOf = (text) => text.match(PIECE) ?? [''];
  const shortLength = () => 1 + random(1 << random(7));
  const slice = (text, at = random(text.length + 1)) => text.slice(at, at + shortLength());
  const fragment = () =>
    pick([
      word,
      () => pick(MARKS),
      () => pick(NUMBERS),
      () => String.fromCharCode(random(256)),
      () => slice(pick(corpus)),
    ])();

  function changeBytes(text) {
    const at = random(text.length + 1);
    const put = (added, removed) => text.slice(0, at) + added + text.slice(at + removed);
    const added = fragment();
    return pick([
      () => put(added, 0),
      () => put(added, added.length),
      () => put('', shortLength()),
      () => put(slice(text, at).repeat(shortLength()), 0),
      () => put(String.fromCharCode(text.charCodeAt(at) ^ (1 << random(8))), 1),
      () => put(String.fromCharCode((text.charCodeAt(at) + random(9) - 4) & 0xff), 1),
    ])();
  }

  function changePiece(text) {
    const pieces = piecesOf(text);
    return pieces.with(random(pieces.length), random(2) ? fragment() : pick(piecesOf(pick(corpus)))).join('');
  }

  function borrowLine(text) {
    const lines = text.split('\n');
    return lines.toSpliced(random(lines.length + 1), random(2), pick(pick(corpus).split('\n'))).join('\n');
  }

  /** A member of the JSON that ends some line, with the way to write that line back. */
  function someMember(text) {
    const lines = text.split('\n');
    const at = pick([...lines.keys()].filter((index) => /[}\]]\r?$/.test(lines[index])));
    const start = lines[at]?.search(/[{[]/);
    const members = [];
    const collect = (owner) => {
      for (const [name, value] of Object.entries(owner)) {
        members.push({ owner, name });
        if (typeof value === 'object' && value !== null) collect(value);
      }
    };
    try {
      const top = [JSON.parse(lines[at].slice(start))];
      collect(top);
      return {
        ...pick(members),
        write: () => lines.with(at, lines[at].slice(0, start) + JSON.stringify(top[0])).join('\n'),
      };
    } catch {
      return undefined;
    }
  }

  /** A changed byte nearly always breaks JSON, and so reaches nothing behind `JSON.parse`. */
  function changeJson(text) {
    const member = someMember(text);
    if (!member) return changeBytes(text);
    const { owner, name } = member;
    const old = owner[name];
    const other = someMember(pick(corpus)) ?? { owner: {}, name };
    const value = pick([
      word,
      () => structuredClone(pick(VALUES)),
      () => Number(pick(NUMBERS)),
      () => other.owner[other.name],
      () => pick([[old], [old, old], { [word()]: old }]),
      () =>
        typeof old === 'number'
          ? old + (random(3) - 1) * 10 ** random(9)
          : changeBytes(typeof old === 'string' ? old : ''),
    ])();
    const set = (key, to) => Object.defineProperty(owner, key, { value: to, enumerable: true, configurable: true });
    const add = (key, to) => (Array.isArray(owner) ? owner.push(to) : set(key, to));
    pick([
      () => set(name, value),
      () => set(name, value),
      () => add(word(), value),
      () => add(other.name, other.owner[other.name]),
      () => (Array.isArray(owner) ? owner.splice(Number(name), 1) : delete owner[name]),
    ])();
    return member.write();
  }

  return {
    mutate(input) {
      let text = input;
      for (let count = 1 << random(3); count > 0; count--) {
        text = pick([changeJson, changeJson, changeJson, changeBytes, changeBytes, changePiece, borrowLine])(text);
        if (random(2)) break;
      }
      return text;
    },

    /** Returns a family of ever larger inputs, in which one part repeats, or brackets nest around it. */
    stretch(input) {
      const pieces = piecesOf(input);
      const start = random(pieces.length);
      const end = start + shortLength();
      const [before, part, after] = [[0, start], [start, end], [end]].map((range) => pieces.slice(...range).join(''));
      const [opening, closing] = pick([
        ['[', ']'],
        ['{"a":', '}'],
      ]);
      const [repeated, rest] = [
        pick([part, part, slice(part, 0), fragment() || part]),
        pick([part + after, part + after, '']),
      ];
      const member = random(3) === 0 ? someMember(input) : undefined;
      if (!member) return (size) => before + repeated.repeat(size / (repeated.length || 1)) + rest;

      const { owner, name, write } = member;
      const value = JSON.stringify(owner[name]);
      Object.defineProperty(owner, name, { value: '\x01stretched' });
      const times = (size, each) => Array.from({ length: size / (each(0).length + 4) }, (_, index) => each(index));
      const grow = pick([
        (size) => opening.repeat(size / (opening.length + 1)) + value + closing.repeat(size / (opening.length + 1)),
        (size) => `[${times(size, () => value)}]`,
        (size) => `[${times(size, (index) => value.replace(/(?<!\\)"(?=[,}\]]|$)/, `${index}"`))}]`,
        (size) =>
          `{${times(size, (index) => `"${index}x":0`)}${/^\{./.test(value) && value !== '{}' ? `,${value.slice(1)}` : '}'}`,
      ]);
      const text = write();
      return (size) => text.replace('"\\u0001stretched"', () => grow(size));
    },
  };
}
