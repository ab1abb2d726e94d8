// Runs before all tests. It starts each engine once, so that a missing one is one message, and asks what that lacks.
import { ENGINES, type Engine } from './engines';

/** What a scenario may need, with the expression that shows whether an engine has it. */
export const FEATURES = {
  Temporal: '"Temporal" in window',
  selectedcontent: '"HTMLSelectedContentElement" in window',
  closedby: '"closedBy" in HTMLDialogElement.prototype',
  gc: '"gc" in window',
  'scoped registries': 'passes(() => new CustomElementRegistry())',
  'customized built-ins': `passes(() => {
    customElements.define('x-p', class extends HTMLParagraphElement {}, { extends: 'p' });
    return document.createElement('p', { is: 'x-p' }) instanceof customElements.get('x-p');
  })`,
  'month inputs': 'Object.assign(document.createElement("input"), { type: "month" }).type === "month"',
  'times typed with AM and PM': 'document.querySelector("input").value === "14:30"',
  'view transitions': '"startViewTransition" in document',
};

async function findLacked(engine: Engine): Promise<string[]> {
  await engine.open('data:text/html,<input type=time>');
  await engine.evaluate('(document.querySelector("input").focus(), "")');
  await engine.type('0230P');
  const tests = Object.entries(FEATURES).map(([name, test]) => `${test} ? [] : '${name}'`);
  const passes = '(test) => { try { return test(); } catch { return false; } }';
  return JSON.parse(await engine.evaluate(`((passes) => JSON.stringify([${tests}].flat()))(${passes})`));
}

export function lackedBy(engine: string): string[] {
  return JSON.parse(process.env.LACKED_FEATURES!)[engine];
}

export default async function findLackedFeatures(_config: unknown, project: { globals: { BROWSERS: string[] } }) {
  const lacked: Record<string, string[]> = {};
  for (const name of project.globals.BROWSERS) {
    const engine = await ENGINES[name]();
    lacked[name] = await findLacked(engine).finally(engine.close);
    console.log(`${name} lacks: ${lacked[name].join(', ') || 'nothing'}.`);
  }
  process.env.LACKED_FEATURES = JSON.stringify(lacked);
}
