import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { benchFolder, writeGenerated } from './processes.mjs';

const command = path.join(benchFolder, '../packages/cli/bin/bindable-props.js');

function source(index) {
  const prefix = index % 10 ? '' : '@bindableProp ';
  const fields = Array.from({ length: 8 }, (_, field) => `  ${prefix}p${field}: number = ${field};`);
  const methods = Array.from(
    { length: 30 },
    (_, method) => `  m${method}(by: number): number {\n    return this.p0 * by;\n  }`,
  );
  const imports = `import { BindableObject${prefix && ', bindableProp'} } from '@bindable-props/runtime';`;
  return [imports, `export class Type${index} extends BindableObject {`, ...fields, ...methods, '}'].join('\n');
}

/** Seconds that `bindable-props types` takes, start to end, on files of 100 lines of which a tenth use the decorators. */
export function measureTypes(fileCount, rounds) {
  fs.rmSync(path.join(benchFolder, 'dist/types'), { recursive: true, force: true });
  const project = path.dirname(writeGenerated('types/tsconfig.json', '{}'));
  for (let index = 0; index < fileCount; index++)
    writeGenerated(`types/src/${index % 20}/type-${index}.ts`, source(index));
  const out = path.join(project, 'bindable-props.d.ts');
  let best = Infinity;
  for (let round = 0; round < rounds; round++) {
    fs.rmSync(out, { force: true });
    const start = performance.now();
    execFileSync(process.execPath, [command, 'types', '--quiet'], { cwd: project });
    best = Math.min(best, performance.now() - start);
    if (!fs.readFileSync(out, 'utf8').includes('Type10')) throw new Error('The declarations are incomplete.');
  }
  return best / 1000;
}
