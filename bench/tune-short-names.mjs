// `npm run short-names:tune`: tries other short names, and keeps those that make the benchmark's page smaller.
// Which members share a name decides how much of the code repeats, and so how well it compresses.
import { execSync } from 'node:child_process';
import path from 'node:path';
import { gzipSync } from 'node:zlib';
import { readPackage } from '../scripts/internal-names.mjs';
import { meetingsIn, readTable, SHORT_NAMES, SHORTENED_PACKAGES, writeTable } from '../scripts/short-names.mjs';
import { OURS } from './contenders.mjs';
import { rowPages } from './row-pages.mjs';
import { bundle } from './rows.mjs';

const PASSES = 4;
const TRIES = 70;

const packages = SHORTENED_PACKAGES.map((name) => path.resolve(import.meta.dirname, '..', name)).map((folder) => ({
  folder,
  table: readTable(folder),
  meetsOf: meetingsIn(readPackage(folder)),
}));
// A name with a `$` is known to other packages, and stays.
const members = packages.flatMap(({ table, meetsOf }) =>
  Object.keys(table)
    .filter((name) => !table[name].includes('$'))
    .map((name) => ({ table, name, rivals: Object.keys(table).filter(meetsOf(name)) })),
);

function build(tableOf) {
  for (const { folder, table } of packages) writeTable(folder, tableOf(table));
  for (const { folder } of packages) execSync('npm run build', { cwd: folder, stdio: 'ignore' });
}

/** The page's text, cut at each member. Every second piece is that member. */
function cutPage() {
  const readWords = (tableOf) => {
    build(tableOf);
    return bundle(rowPages[OURS]).split(/([\w$]+)/);
  };
  const marks = (table) => members.flatMap((each, at) => (each.table === table ? [[each.name, `MEMBER${at}_`]] : []));
  // The marks say where the members are. They also change how the bundler names variables, so the text is the real one.
  const marked = readWords((table) => ({ ...table, ...Object.fromEntries(marks(table)) }));
  const real = readWords((table) => table);
  const words = real.length === marked.length ? real : marked;
  const text = words.map((word, at) => (marked[at].startsWith('MEMBER') ? marked[at] : word)).join('');
  return text.split(/MEMBER(\d+)_/).map((piece, at) => (at % 2 ? members[piece] : piece));
}

function tune(pieces) {
  const measure = () => gzipSync(pieces.map((piece) => piece.table?.[piece.name] ?? piece).join('')).length;
  const countOf = (member) => pieces.filter((piece) => piece === member).length;
  const used = members.filter(countOf).sort((first, second) => countOf(second) - countOf(first));
  const isApart = ({ table, name, rivals }) => rivals.every((other) => other === name || table[other] !== table[name]);
  let least = measure();

  /** Gives the member a name. A member that had it, and must differ, gets the member's old one. */
  function attempt(member, short) {
    const { table, name, rivals } = member;
    const before = table[name];
    const displaced = members.filter(
      (each) => each.table === table && table[each.name] === short && rivals.includes(each.name),
    );
    table[name] = short;
    for (const each of displaced) table[each.name] = before;
    const size = [member, ...displaced].every(isApart) ? measure() : Infinity;
    // A name that is just as good may let a later change gain.
    if (size <= least) return void (least = size);
    table[name] = before;
    for (const each of displaced) table[each.name] = short;
  }

  for (let pass = 0; pass < PASSES; pass++) {
    for (const member of used) {
      for (const short of SHORT_NAMES.slice(0, TRIES)) if (short !== member.table[member.name]) attempt(member, short);
    }
    console.log(`After pass ${pass + 1}: about ${least} bytes.`);
  }
}

try {
  tune(cutPage());
} finally {
  build((table) => table);
}
