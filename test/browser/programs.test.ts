import path from 'node:path';
import { findChromium, findProgram } from './support/programs.js';

test('the setting wins over PATH', () => {
  expect(findChromium({ CHROMIUM_PATH: process.execPath, PATH: process.env.PATH })).toBe(process.execPath);
});

test('a wrong setting is named', () => {
  const missing = path.join(__dirname, 'missing');
  expect(() => findChromium({ CHROMIUM_PATH: missing })).toThrow(`CHROMIUM_PATH is "${missing}"`);
});

test('a missing browser says what to do', () => {
  expect(() => findChromium({ PATH: __dirname })).toThrow(/Install it .* or set CHROMIUM_PATH/);
});

test.each([
  ['Firefox', 'firefox-esr'],
  ['WebKitWebDriver', 'webkit2gtk-driver'],
])('a missing %s names its package', (title, name) => {
  expect(() => findProgram(title, { PATH: __dirname })).toThrow(`apt-get install ${name}`);
});
