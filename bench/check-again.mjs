// Run in a project. Prints the seconds of a checker's first run, and of its second after one source has been edited.
import fs from 'node:fs';
import { MarkupChecker } from '../packages/check/dist/index.js';

const [file] = process.argv.slice(2);
const original = fs.readFileSync(file, 'utf8');
const checker = new MarkupChecker();

async function timeRun(expectedErrors) {
  const start = performance.now();
  const { errors } = await checker.run();
  if (errors.length !== expectedErrors) throw new Error(`Expected ${expectedErrors} errors: ${JSON.stringify(errors)}`);
  return (performance.now() - start) / 1000;
}

const first = await timeRun(0);
// The edit breaks four bindings in the file's own template, and one in that of the control which uses it.
fs.writeFileSync(file, original.replace('@bindableProp isActive0', '@bindableProp isOn0'));
const second = await timeRun(5).finally(() => fs.writeFileSync(file, original));
checker.close();
console.log(JSON.stringify({ first, second }));
