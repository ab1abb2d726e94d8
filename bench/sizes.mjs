import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';
import { benchFolder, compile } from './processes.mjs';

const FIELDS = [
  ...[
    "text = ''",
    "placeHolder = 'Type here'",
    'isEnabled = true',
    'fontSize = 14',
    "color = 'black'",
    'maxLength = 80',
  ],
  ...['opacity = 1', 'isVisible = true', "title = ''", 'padding = 4', 'cornerRadius = 0', 'isFocused = false'],
  ...["keyboard = 'text'", 'width = -1', 'height = -1', 'rotation = 0', "fontFamily = ''", 'isPassword = false'],
  ...['cursorPosition = 0', 'scale = 1', "alignment = 'start'"],
];

export function bundleControl(fieldCount, withBinding) {
  const source = `import { BindableObject, Binding, bindableProp } from '@bindable-props/runtime';
    export class Entry extends BindableObject { ${FIELDS.slice(0, fieldCount)
      .map((field) => `@bindableProp ${field};`)
      .join('\n')} }
    ${withBinding ? "new Entry().setBinding(Entry.TextProperty, new Binding('name'));" : ''}`;
  return buildSync({
    stdin: { contents: compile(source), resolveDir: benchFolder },
    bundle: true,
    minify: true,
    format: 'esm',
    conditions: ['production', 'module'],
    write: false,
  }).outputFiles[0].contents;
}

/** Bytes, minified and gzipped. */
export function measureSizes() {
  const size = (...values) => gzipSync(bundleControl(...values), { level: 9 }).length;
  const control = size(1);
  return { control, withBinding: size(1, true), perProperty: (size(FIELDS.length) - control) / (FIELDS.length - 1) };
}
