// What names a control with a `formProperty` names the field inside it, in the browser's accessibility tree.
import { ContentView, defineElement } from '@bindable-props/dom';
import { BindableObject, bindableProp } from '@bindable-props/runtime';
import { $, $$, check, find, focused, isNamed, mount, parse, scenario, settle, user } from '../support/scenario';

function defineField(tag: string, template: string) {
  class Control extends ContentView {
    static override formProperty = 'text';
    static override template = template;
    @bindableProp text = '';
    @bindableProp isLong = false;
  }
  defineElement(tag, Control);
}
defineField(
  'x-text',
  '<input aria-label=Own aria-describedby=hint bind:value=text><button>x</button><i id=hint>Hint</i>',
);
defineField('x-outer', '<x-text bind:text=text></x-text>');
defineField('x-range', '<input aria-label=From><input aria-label=To>');
defineField(
  'x-either',
  '<template bind:if=!isLong><input></template><template bind:if=isLong><textarea></textarea></template>',
);

class Captioned extends BindableObject {
  @bindableProp caption = 'Town';
}

const inputIn = (control: Element) => find('input', control.shadowRoot!);

scenario('labels, aria-label and aria-labelledby name it', async () => {
  mount(
    `<label for=a>First</label><x-text id=a></x-text><x-text aria-label=City></x-text>
     <b id=b>Post</b><b id=c>code</b><x-text aria-labelledby="b c"></x-text><x-text></x-text>`,
    {},
  );
  const fields = $$('x-text').map(inputIn);
  for (const [index, name] of ['First', 'City', 'Post code', 'Own'].entries())
    check(await isNamed(fields[index], name), true, name);
  check(await isNamed(fields[0], 'Own'), false);
});

scenario('a label around it names it, and a click on that focuses the field', async () => {
  mount('<label><b>Last</b><x-text></x-text></label>', {});
  check(await isNamed(find('input'), 'Last'), true);
  await user.click('b');
  check(focused() === find('input'), true);
});

scenario('the name follows labels that come, change and go', async () => {
  mount('<x-text id=a></x-text>', {});
  document.body.append(parse('<label for=a>Late</label>'));
  check(await isNamed(find('input'), 'Late'), true);
  $('label').textContent = 'Changed';
  check(await isNamed(find('input'), 'Changed'), true);
  $('x-text').ariaLabel = 'Direct';
  check(await isNamed(find('input'), 'Direct'), true);
  $('x-text').ariaLabel = null;
  $('label').htmlFor = 'other';
  check(await isNamed(find('input'), 'Own'), true);
});

scenario("the name follows a label's bound text, and leaves out what is hidden", async () => {
  const caption = '<b bind:text=caption></b><i aria-hidden=true>*</i>';
  for (const markup of [`<label for=a>${caption}</label><x-outer id=a>`, `<label>${caption}<x-outer>`]) {
    const model = mount(markup, new Captioned());
    check(await isNamed(find('input'), 'Town'), true, markup);
    model.caption = 'City';
    check(await isNamed(find('input'), 'City'), true, markup);
    $('label').replaceWith($('x-outer'));
    check(await isNamed(find('input'), 'Own'), true, markup);
  }
});

scenario('the name reaches a field in a nested control, and one that comes later', async () => {
  mount('<label for=a>Deep</label><x-outer id=a></x-outer><x-either aria-label=Note></x-either>', {});
  check(await isNamed(inputIn($('x-outer')), 'Deep'), true);
  $('x-either').isLong = true;
  check(await isNamed(find('textarea'), 'Note'), true);
});

scenario('several fields keep their own names, in a group', async () => {
  mount('<label for=a>Period</label><x-range id=a></x-range>', {});
  check([await isNamed(find('input'), 'From'), $('x-range').attachInternals().role], [true, 'group']);
});

scenario("aria-describedby adds to the author's description", async () => {
  mount('<x-text aria-describedby=more></x-text><p id=more>More</p>', {});
  const described = async () => (
    await settle(),
    find('input').ariaDescribedByElements.map((each: Element) => each.textContent)
  );
  check(await described(), ['Hint', 'More']);
  $('x-text').removeAttribute('aria-describedby');
  check(await described(), ['Hint']);
});
