import { ContentView, registerConverter } from '@bindable-props/dom';
import { BindableObject, bindableProp, BindingMode, getCulture, setCulture } from '@bindable-props/runtime';
import { $, $$, check, mount, scenario, takeCodes, texts, user } from '../support/scenario';

class Model extends BindableObject {
  @bindableProp price = 1234.5;
  @bindableProp rate = 0.07;
  @bindableProp day = new Date(2030, 11, 31, 23, 30);
  @bindableProp rates: number[] = [0.5];
}
class Entry extends ContentView {
  static override template = '<input bind:value=text>';
  static override formProperty = 'amount';
  static override reflectedProperties = ['amount'];
  @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) text = '';
  @bindableProp amount = 0;
}
customElements.define('x-entry', Entry);
const german = () => setCulture('de-DE', { currency: 'EUR' });
const values = () => $$('input').map((each) => each.value);

scenario('a change formats again whatever is bound', () => {
  registerConverter('language', { convert: () => getCulture().locale });
  mount(
    `<p bind:text=price></p><p bind:text="price, StringFormat={0:C}"></p><p bind:text="price, StringFormat={0:C0}, Mode=OneTime"></p>
     <p bind:text="day, StringFormat={0:g}"></p><p bind:text="price, Converter=language"></p>
     <template bind:each=rates><p bind:text="., StringFormat='{0} kg'"></p></template>
     <input bind:value=price bind:title="price, StringFormat={0:N1}"><input bind:value="rate, StringFormat={0:P1}">`,
    new Model(),
  );
  const state = () => [...texts('p'), ...values(), $('input').title].join('|').replace(/\s/g, ' ');
  check(state(), '1234.5|$1,234.50|$1,235|12/31/2030 11:30 PM|en-US|0.5 kg|1234.5|7.0%|1,234.5');
  german();
  check(state(), '1234,5|1.234,50 €|1.235 €|31.12.2030 23:30|de-DE|0,5 kg|1234,5|7,0 %|1.234,5');
});

scenario('what machines read stays as it is', async () => {
  german();
  const model = mount(
    `<form><p bind:data-a=price bind:data-b="price, StringFormat={0:F1}" bind:title=price bind:style.width="rate, StringFormat={0:P1}"></p>
     <progress bind:value=rate></progress><select name=s bind:value=rate><option bind:value=rate></option><option>0.5</option></select>
     <input type=number step=any bind:value="price, StringFormat={0:N2}"><input type=range step=any max=1 bind:value=rate>
     <x-entry name=e amount=1.5></x-entry><x-entry name=f bind:amount="rates[3], FallbackValue=2.5"></x-entry></form>`,
    new Model(),
  );
  const { dataset, title, style } = $('p');
  check([dataset.a, dataset.b, title, style.width, $('progress').value], ['1234.5', '1234.5', '1234.5', '7%', 0.07]);
  check(
    [values(), [...new FormData($('form')).values()]],
    [
      ['1234.50', '0.07'],
      ['0.07', '1.5', '2.5'],
    ],
  );
  await user.enter('input', '2.125');
  $('select').focus();
  await user.press('ArrowDown');
  check([model.price, model.rate, JSON.stringify(model.rates)], [2.125, 0.5, '[0.5]']);
});

scenario('a field reads what the user writes, and refuses what could be misread', async () => {
  german();
  const model = mount(
    '<input id=plain bind:value=price><input id=rate bind:value="rate, StringFormat={0:P3}">',
    new Model(),
  );
  await user.enter('#rate', '8,875%');
  await user.enter('#plain', '1,05');
  check([model.rate, model.price, values()], [0.08875, 1.05, ['1,05', '8,875\u00a0%']]);
  await user.enter('#plain', '2.5');
  user.leave();
  check([model.price, $('#plain').value, $('#plain').validity.valid], [1234.5, '2.5', false]);
  check([...new Set(takeCodes())], ['conversion-failed']);
  setCulture('en-GB');
  check([model.price, $('#plain').value, $('#plain').validity.valid], [2.5, '2.5', true]);
});

scenario('a bindable string is text for people too', async () => {
  const model = mount('<x-entry bind:text=price></x-entry>', new Model());
  const field = $('x-entry').shadowRoot.querySelector('input');
  german();
  check(field.value, '1234,5');
  await user.enter(field, '7,25');
  check([model.price, field.value], [7.25, '7,25']);
});

scenario('a converter that reads the text back gets it as it wrote it', async () => {
  german();
  registerConverter('cents', { convert: (value) => value * 100, convertBack: (text) => text / 100 });
  const model = mount('<input bind:value="price, Converter=cents">', Object.assign(new Model(), { price: 0.125 }));
  $('input').focus();
  await user.press('End', '0');
  check([$('input').value, model.price], ['12.50', 0.125]);
});
