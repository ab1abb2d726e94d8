// `x:Name`
import { ContentView, defineElement } from '@bindable-props/dom';
import { bindableProp } from '@bindable-props/runtime';
import { check, codeOf, scenario, takeCodes } from '../support/scenario';

let count = 0;

function define<Type extends CustomElementConstructor>(type: Type) {
  defineElement(`x-named-${++count}`, type);
  return type;
}

const withTemplate = (template: string) =>
  define(
    class extends ContentView {
      static override template = template;
      @bindableProp isOpen = false;
      @bindableProp items = [1];
    },
  );

scenario('a name is there for an initializer, in a closed root too', () => {
  class Dial extends ContentView {
    static override shadowRootOptions = { mode: 'closed' } as const;
    static override template = '<p><b x:Name="bigThumb">o</b></p>';
    declare readonly bigThumb: HTMLElement;
    readonly seen = this.bigThumb.textContent;
  }
  const [first, second] = [new (define(Dial))(), new Dial()];
  check([first.seen, first.bigThumb === second.bigThumb], ['o', false]);
});

scenario('it is null while a condition hides the element, and branches may share one', () => {
  const control: any = new (withTemplate(`
    <template bind:if=isOpen><b x:Name=only></b><i x:Name=either></i></template>
    <template bind:if=!isOpen><u x:Name=either></u></template>`))();
  document.body.append(control);
  check([control.only, control.either.localName], [null, 'u']);
  control.isOpen = true;
  check([control.only.localName, control.either.localName], ['b', 'i']);
});

scenario('a subclass may use the names again in its own template', () => {
  const Base = withTemplate('<b x:Name=part1></b><b x:Name=other></b>');
  new Base();
  const control: any = new (define(
    class extends Base {
      static override template = '<i x:Name=part1></i>';
    },
  ))();
  check([control.part1.localName, control.other], ['i', null]);
});

scenario('a name in a row, twice, or over a member is refused', () => {
  for (const template of [
    '<template bind:each=items><b x:Name=a></b></template>',
    '<template bind:each=items><template bind:if=.><b x:Name=a></b></template></template>',
    '<b x:Name=a></b><i x:Name=a></i>',
    '<b x:Name=a></b><template bind:if=isOpen><i x:Name=a></i></template>',
    '<b x:Name=isOpen></b>',
    '<b x:Name=title></b>',
    '<b x:Name=__proto__></b>',
    '<b x:Name="a b"></b>',
    '<b x:Name></b>',
  ])
    check(
      codeOf(() => new (withTemplate(template))()),
      'invalid-template',
      template,
    );
});

scenario('a field of the same name is reported, and keeps its value', () => {
  class Hides extends ContentView {
    static override template = '<b x:Name=thumb></b>';
    thumb = 5;
  }
  const control = document.body.appendChild(new (define(Hides))());
  check([takeCodes(), control.thumb], [['invalid-template'], 5]);
});
