import fs from 'node:fs';
import path from 'node:path';
import { load, sample } from './saved/model';
import { valuesOf } from './support';

test.each(fs.readdirSync(path.join(__dirname, 'compiled')))('what the plugin compiled as %s still runs', (file) => {
  const { Plain, Rich } = require(`./compiled/${file}`);
  const plain = new Plain();
  for (const value of [3, 4]) plain.first = plain.second = value;
  plain.observe('first', (value: number) => plain.log.push(value));
  for (const value of [5, 60]) plain.first = plain.second = value;
  expect(() => (plain.second = -1)).toThrow('[invalid-value]');
  Plain.setRow(plain, 2);
  expect([plain.toJSON(), Plain.getRow(plain)]).toEqual([{ log: [5, 60], first: 60, second: 9 }, 2]);

  const rich = new Rich();
  expect(rich.toJSON()).toEqual({ log: [], first: 5, second: 2, early: 'early', count: 0, marked: [] });
  rich.stepCommand.canExecuteChanged.subscribe(() => rich.log.push('refreshed'));
  rich.stepCommand.execute();
  rich.first = rich.second = 70;
  rich.stepCommand.execute();
  rich.marked = ['a'];
  expect(rich.toJSON()).toMatchObject({ log: ['refreshed', 1], first: 9, count: 1, marked: ['a'] });
});

test('a computed property of format 2 still runs', () => {
  const rich = new (require('./compiled/format-2.js').Rich)();
  rich.observe('twice', (value: number) => rich.log.push(value));
  rich.first = 4;
  expect(rich.log).toEqual([8]);
});

test('what toJSON wrote in a release opens whole, and is still written the same', () => {
  const data = JSON.parse(fs.readFileSync(path.join(__dirname, 'saved/0.1.0.json'), 'utf8'));
  expect(valuesOf(load(data))).toStrictEqual(valuesOf(sample()));
  expect(JSON.parse(JSON.stringify(sample()))).toEqual(data);
});
