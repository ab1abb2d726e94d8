// `npm start`: compiles slider.ts, shows it before and after, and runs it.
import fs from 'node:fs';
import path from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import babel from '@babel/core';

const source = fileURLToPath(new URL('slider.ts', import.meta.url));
const heading = (text) => console.log(`\n── ${text} ${'─'.repeat(70 - text.length)}\n`);

heading('What you write');
console.log(fs.readFileSync(source, 'utf8').trimEnd());

heading('What the plugin makes of it');
console.log(babel.transformFileSync(source, { configFile: false, plugins: ['@bindable-props/babel-plugin'] }).code);

// With the repository's own babel.config.js, which also removes the types.
const compiled = path.join(path.dirname(source), 'dist/slider.cjs');
fs.mkdirSync(path.dirname(compiled), { recursive: true });
fs.writeFileSync(compiled, babel.transformFileSync(source).code);
const { Slider } = await import(pathToFileURL(compiled));

heading('What it does');
const slider = new Slider();
console.log('Defaults:', slider);
slider.propertyChanged.subscribe((sender, name) => console.log(`  notified: ${name} is ${sender[name]}`));

console.log('\nslider.value = 150, which is coerced');
slider.value = 150;

console.log('\nslider.maximum = 200, and the value that was asked for fits');
slider.maximum = 200;

console.log('\nslider.value = NaN, which is refused');
try {
  slider.value = NaN;
} catch (error) {
  console.log(`  ${error.name}: ${error.message}`);
}
console.log('\nIn the end:', slider);
