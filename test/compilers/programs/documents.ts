// Small documents in YAML, JSON and TOML. Each generator gives the text and the dotted paths that may be cited.

const KEYS = ['a', 'b', 'c', 'max-size', 'port_1'];
const NUMBERS = ['0', '7', '-12', '1.10', '0.5', '9007199254740993', '2.5e+3'];

/** Every path of up to three keys or positions. The oracle says which of them lead to a value. */
const STEPS = [...KEYS, '0', '1'];
const below = (paths) => paths.flatMap((path) => STEPS.map((step) => `${path}.${step}`));
const PATHS = [...KEYS, ...below(KEYS), ...below(below(KEYS))];

const someKeys = ({ chance, pick }) => {
  const keys = KEYS.filter(() => chance(0.5));
  return keys.length > 0 ? keys : [pick(KEYS)];
};

export function yamlDocument(random) {
  const { pick, chance, times } = random;
  let anchors = [];
  const SCALARS = [
    ...NUMBERS,
    ...['true', 'false', 'null', '~', 'word', 'two words', 'a#b', 'http://h/p'],
    ...["'it''s'", '"q\\"\\u00e9"', '""', '"null"', "'# no'", '!!str 12', '!!str true', '!!int "5"'],
  ];
  /** An anchor counts from its node's end, so that no document has a cycle. Names repeat, and the last one wins. */
  const anchored = (isMap, write) => {
    if (!chance(0.35)) return write('');
    const name = pick(['x', 'y', 'z']);
    anchors = anchors.filter((each) => each.name !== name);
    const text = write(`&${name} `);
    const isRedefined = text.split(`&${name} `).length > 2;
    if (!isRedefined) anchors.push({ name, isMap });
    return text;
  };
  const alias = (among) => `*${pick(among).name} `;
  const merge = (depth) => {
    const source = () => {
      const maps = anchors.filter(({ isMap }) => isMap);
      return maps.length > 0 && chance(0.6) ? alias(maps) : flowMap(depth + 1);
    };
    return `<<: ${chance(0.3) ? `[${source()}, ${source()}]` : source()}`;
  };
  // Parsers disagree on a merge that comes after the keys which it would replace, so it comes first.
  const pairs = (depth, write) => [
    ...(depth < 3 && chance(0.3) ? [merge(depth)] : []),
    ...someKeys(random).map((key) => `${chance(0.1) ? `"${key}"` : key}: ${write()}`),
  ];
  const flowMap = (depth) =>
    anchored(true, (anchor) => `${anchor}{ ${pairs(depth, () => flow(depth + 1)).join(', ')} }`);
  const flow = (depth) => {
    if (anchors.length > 0 && chance(0.25)) return alias(anchors);
    if (depth < 3 && chance(0.2)) return flowMap(depth);
    if (depth < 3 && chance(0.15))
      return anchored(false, (anchor) => `${anchor}[${times(1, 3, () => flow(depth + 1)).join(', ')}]`);
    return anchored(false, (anchor) => anchor + pick(SCALARS));
  };
  const block = (depth) => {
    const line = `\n${'  '.repeat(depth)}`;
    if (depth < 3 && chance(0.3))
      return anchored(true, (anchor) => anchor + line + pairs(depth, () => block(depth + 1)).join(line));
    if (depth < 3 && chance(0.1)) return times(1, 3, () => `${line}- ${block(depth + 1)}`).join('');
    if (chance(0.1)) return `${pick(['|', '>', '|-', '>+'])}${line}one${line}# two`;
    return `${chance(0.15) ? '' : flow(depth)}${chance(0.2) ? ' # note' : ''}`;
  };
  const text = `${pick(['', '---\n', '# head\n'])}${pairs(0, () => block(1)).join('\n')}\n`;
  return { files: { 'a.yaml': text }, names: PATHS };
}

export function jsonDocument(random) {
  const { pick, chance, times } = random;
  const SCALARS = [
    ...NUMBERS,
    '1E2',
    'true',
    'false',
    'null',
    '""',
    '"a\\/b"',
    '"\\ud83d\\ude00"',
    '"// no"',
    '"x\\ny"',
  ];
  const gap = () => pick(['', ' ', '\n', '\t']);
  const record = (depth) => {
    const keys = [...someKeys(random), ...(chance(0.1) ? [pick(['a', '\\u0061'])] : [])];
    return `{${keys.map((key) => `${gap()}"${key}"${gap()}:${gap()}${value(depth + 1)}`).join(',')}}`;
  };
  const value = (depth) => {
    if (depth < 3 && chance(0.3)) return record(depth);
    return depth < 3 && chance(0.2)
      ? `[${times(1, 3, () => value(depth + 1)).join(`,${gap()}`)}]`
      : pick(SCALARS);
  };
  return { files: { 'a.json': record(0) }, names: PATHS };
}

export function tomlDocument(random) {
  const { pick, chance, times } = random;
  const SCALARS = [
    ...NUMBERS,
    ...['+3', '1_000', '0xFF', '0o17', '0b101', '1_0.2_5', '1e3', 'true', 'false', '1979-05-27'],
    ...['""', '"q\\"\\u00e9"', "'c:\\dir'", '"""\none \\\n  two"""', "'''it's'''", '"# no"'],
  ];
  const value = (depth) => {
    if (depth < 2 && chance(0.15)) return `{ ${pairs(someKeys(random), depth + 1).join(', ')} }`;
    return depth < 2 && chance(0.15) ? `[${times(1, 3, () => value(depth + 1)).join(', ')}]` : pick(SCALARS);
  };
  const spelled = (key) => (chance(0.15) ? `"${key}"` : key) + (chance(0.2) ? `.${pick(KEYS)}` : '');
  const pairs = (keys, depth) => keys.map((key) => `${spelled(key)} = ${value(depth)}`);
  // `a` and `b` hold values, so the other keys are free for headers.
  const body = () =>
    pairs(
      ['a', 'b'].filter(() => chance(0.8)),
      0,
    ).map((pair) => pair + pick(['', ' # note']));
  const headers = ['[c]', '[c.c]', '[c.max-size]', '[max-size.c]', '[ "max-size" ]'].filter(() =>
    chance(0.5),
  );
  for (const header of ['[[port_1]]', '[[port_1]]']) headers.splice(random.int(0, headers.length), 0, header);
  if (chance(0.5)) headers.push('[port_1.c]');
  const text = [...body(), ...headers.flatMap((header) => [header, ...body()])].join('\n');
  return { files: { 'a.toml': `${text}\n` }, names: PATHS };
}
