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

const PASSES = 2;
const TRIES = 40;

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
  const marks = (table) => members.flatMap((each, at) => (each.table === table ? [[each.name, `MEMBER${at}_`]] : []));
  build((table) => ({ ...table, ...Object.fromEntries(marks(table)) }));
  const pieces = bundle(rowPages[OURS]).split(/MEMBER(\d+)_/);
  return pieces.map((piece, at) => (at % 2 ? members[piece] : piece));
}

function tune(pieces) {
  const measure = () => gzipSync(pieces.map((piece) => piece.table?.[piece.name] ?? piece).join('')).length;
  const countOf = (member) => pieces.filter((piece) => piece === member).length;
  const used = members.filter(countOf).sort((first, second) => countOf(second) - countOf(first));
  let least = measure();
  for (let pass = 0; pass < PASSES; pass++) {
    for (const { table, name, rivals } of used) {
      const taken = new Set(rivals.map((other) => table[other]));
      for (const short of SHORT_NAMES.filter((each) => !taken.has(each)).slice(0, TRIES)) {
        const before = table[name];
        table[name] = short;
        const size = measure();
        if (size < least) least = size;
        else table[name] = before;
      }
    }
    console.log(`After pass ${pass + 1}: about ${least} bytes.`);
  }
}

try {
  tune(cutPage());
} finally {
  build((table) => table);
}
