// One change among many choices takes work in line with their number. The work is counted, and not timed.
import { BindableObject, bindableProp, ObservableCollection, ObservableSet } from '@bindable-props/runtime';
import { $, check, mount, scenario, settle } from '../support/scenario';

let steps = 0;

/** Counts each look at a choice's value, and each element that a search returns. */
function countSteps() {
  const { get } = WeakMap.prototype;
  const { querySelectorAll } = Document.prototype;
  WeakMap.prototype.get = function (key) {
    steps++;
    return get.call(this, key);
  };
  Document.prototype.querySelectorAll = function (this: Document, selector: string) {
    const found = querySelectorAll.call(this, selector);
    steps += found.length;
    return found;
  };
}

class Model extends BindableObject {
  rows: unknown[] = [];
  @bindableProp chosen: any = null;
}

const KINDS: Record<string, (id: number) => unknown> = { objects: (id) => ({ id }), numbers: Number, texts: String };

async function checkGrowth(markup: string, choose: (rows: any[]) => unknown, change: (model: Model) => void) {
  for (const [kind, make] of Object.entries(KINDS)) {
    const costs: number[] = [];
    for (const length of [30, 300]) {
      const model = new Model();
      model.rows = Array.from({ length }, (_, id) => make(id));
      model.chosen = choose(model.rows);
      mount(markup, model);
      await settle();
      steps = 0;
      change(model);
      await settle();
      costs.push(steps);
    }
    check(costs[0] > 0 && costs[1] <= 15 * costs[0] ? 'linear' : costs, 'linear', `${kind}: ${choose}`);
  }
}

const LISTS = [
  (rows: unknown[]) => [...rows],
  (rows: unknown[]) => new ObservableSet(rows),
  (rows: unknown[]) => new ObservableCollection(rows),
];

scenario('check boxes that share a list', async () => {
  countSteps();
  const markup = '<template bind:each=rows><input type=checkbox bind:value=. bind:checked=$parent.chosen></template>';
  for (const list of LISTS) await checkGrowth(markup, list, () => $('input').click());
});

scenario('radio buttons, chosen by the model or by the user', async () => {
  countSteps();
  const markup =
    '<template bind:each=rows><input type=radio name=g bind:value=. bind:selected-value=$parent.chosen></template>';
  for (const change of [(model: Model) => (model.chosen = model.rows[20]), () => $('input').click()])
    await checkGrowth(markup, (rows) => rows[5], change);
});

scenario('the options of a select', async () => {
  countSteps();
  const markup =
    '<select multiple bind:value=chosen><template bind:each=rows><option bind:value=.></template></select>';
  for (const list of LISTS) {
    await checkGrowth(markup, list, () => {
      $('option').selected = false;
      $('select').dispatchEvent(new Event('change'));
    });
  }
});
