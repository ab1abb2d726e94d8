// Writes that arrive while the same property is still telling of an earlier one.
import { BindableObject, bindableProp, Binding, BindingMode } from '@bindable-props/runtime';
import { model, trackReports, view } from './support';

trackReports();

test('a write from the changing hook comes after the write that called the hook', () => {
  const heard: number[][] = [];
  class Dial extends BindableObject {
    @bindableProp level = 0;
    onLevelChanging(next: number) {
      if (next === 1) this.level = 2;
    }
  }
  const dial = new Dial();
  dial.observe('level', (value, old) => heard.push([old, value]));
  dial.level = 1;
  expect([dial.level, heard]).toEqual([
    2,
    [
      [0, 1],
      [1, 2],
    ],
  ]);
});

test('a target does not go back to the old value while its source has queued the write', () => {
  const source = model();
  const target = view();
  const shown: number[] = [];
  target.setBinding('count', new Binding('count', { source, mode: BindingMode.TwoWay }));
  source.propertyChanging.subscribe(() => {
    if (source.count === 0) target.count = 7;
  });
  target.observe('count', (count) => shown.push(count));
  source.count = 2;
  expect([source.count, shown]).toEqual([7, [7]]);
});

test('a source that changes twice while its target is notifying is read afterwards', () => {
  const source = model();
  const target = view();
  const shown: number[] = [];
  target.setBinding('count', new Binding('count', { source }));
  target.observe('count', (count) => {
    shown.push(count);
    if (count !== 1) return;
    source.count = 2;
    source.count = 3;
  });
  target.count = 1;
  expect(shown).toEqual([1, 3]);
});
