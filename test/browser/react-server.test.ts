import { useBindable, useCollection, useCommand } from '@bindable-props/react';
import { BindableObject, bindableProp, Command, ObservableCollection } from '@bindable-props/runtime';
import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { usePage } from './support/pages';

const openPage = usePage('react.tsx');
const open = (markup = '') => openPage(`<main>${markup}</main>`);

class Model extends BindableObject {
  @bindableProp name = 'Ada';
}
const renderHook = (use) => renderToString(createElement(() => createElement('p', { id: 'all' }, String(use()))));

test('the hooks render without subscribing, and the page hydrates', async () => {
  const model = new Model();
  const observe = jest.spyOn(model, 'observe');
  const [command, items] = [new Command(() => {}), new ObservableCollection([1])];
  const html = renderHook(() => [useBindable(model, 'name'), useCommand(command).canExecute, useCollection(items)]);
  expect(html).toBe('<p id="all">Ada,true,1</p>');
  expect(observe).not.toHaveBeenCalled();

  const page = await open(html);
  await page.evaluate(async () => {
    // Through `window`, because Babel renames this file's imports.
    const { useBindable, useCommand, useCollection, Command, ObservableCollection } = window;
    const [command, items] = [new Command(() => {}), new ObservableCollection([1])];
    await hydrate({ all: () => [useBindable(vm, 'name'), useCommand(command).canExecute, useCollection(items)] });
    await act(() => (vm.name = 'Bo'));
  });
  expect(await page.textContent('p')).toBe('Bo,true,1');
});

test('bad arguments are explained', () => {
  expect(() => renderHook(() => useBindable(new Model(), 'nmae'))).toThrow(/Model\.nmae: .*\[missing-member\]/);
  expect(() => renderHook(() => useBindable({ name: '' }, 'name'))).toThrow('Pass a BindableObject');
  expect(() => renderHook(() => useCommand(() => {}))).toThrow('Pass a Command');
  expect(() => renderHook(() => useCollection([]))).toThrow('Pass an ObservableCollection');
});
