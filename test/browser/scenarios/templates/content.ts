import { BindableObject, bindableProp } from '@bindable-props/runtime';
import { $, check, mount, parse, scenario, settle, takeCodes } from '../support/scenario';

class Shell extends BindableObject {
  @bindableProp screen: any = null;
  @bindableProp title = 'Home';
}
const make = (markup: string) => parse(markup).firstElementChild!;

scenario('bind:content shows a node, whose markup reads the context there, and nothing for null', async () => {
  const shell = mount('<main bind:content=screen>Loading</main>', new Shell());
  check($('main').childNodes.length, 0);
  const first = (shell.screen = make('<h1 bind:text=title></h1>'));
  check([$('main').firstChild === first, first.textContent], [true, 'Home']);
  shell.screen = document.createTextNode('text');
  await settle();
  shell.title = 'Other';
  check([$('main').textContent, first.textContent], ['text', 'Home']);
  shell.screen = first;
  check($('main').textContent, 'Other');
  shell.screen = null;
  check($('main').childNodes.length, 0);
});

scenario('text is never markup, and what is no node is reported', () => {
  const shell = mount('<main bind:content=screen></main>', new Shell());
  for (const value of ['<b>bold</b>', { nodeType: 1 }, 0]) {
    shell.screen = make('<p></p>');
    shell.screen = value;
    check([$('main').childNodes.length, takeCodes()], [0, ['conversion-failed']]);
  }
});

scenario('an element with a content of its own keeps that meaning', () => {
  customElements.define(
    'x-tip',
    class extends HTMLElement {
      content = '';
    },
  );
  mount('<meta name=description bind:content=title><x-tip bind:content=title>child</x-tip>', new Shell());
  check([$('meta').content, $('x-tip').content, $('x-tip').textContent], ['Home', 'Home', 'child']);
});
