// A control that shows a tree by using itself.
import { ContentView } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';
import { $, check, mount, scenario, settle, takeCodes } from '../support/scenario';

interface Branch {
  branches: Branch[];
}

class Tree extends ContentView {
  static override template = '<template bind:each=root.branches><x-tree bind:root=.></x-tree></template>';
  @bindableProp root: Branch | null = null;
}
customElements.define('x-tree', Tree);

function chain(length: number): Branch {
  let root: Branch = { branches: [] };
  while (--length) root = { branches: [root, { branches: [] }] };
  return root;
}

async function depthOf(root: Branch) {
  mount('<x-tree hidden bind:root=root></x-tree>', { root });
  await settle();
  let depth = 0;
  for (let each = $('x-tree'); each; each = each.shadowRoot.querySelector('x-tree')) depth++;
  return depth;
}

scenario('all levels are shown, far more than the stack has room for', async () => {
  check(await depthOf(chain(600)), 600);
  check($('x-tree').shadowRoot.querySelectorAll('x-tree').length, 2);
});

scenario('a tree that contains itself is too deep, and other data then works', async () => {
  const root: Branch = { branches: [] };
  root.branches.push(root, root);
  await depthOf(root);
  check(takeCodes(), ['too-deep']);
  $('x-tree').root = chain(3);
  await settle();
  check($('x-tree').shadowRoot.querySelectorAll('x-tree').length, 2);
});
