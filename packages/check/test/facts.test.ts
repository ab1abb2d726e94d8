import { LOADING, PROJECTS } from './facts';
import { check, project, unmark } from './support';

test.each(PROJECTS)('%s: each mistake is found, and nothing else is', (_title, marked) => {
  const { files, expected } = unmark(marked);
  const { found, stderr } = check(project(files), '--verbose');
  expect(found).toEqual(expected);
  expect(stderr).not.toMatch(/__bp|typeof |import\(/);
});

test('an imported template is reported on when either of its files is named', () => {
  const { files, expected } = unmark(LOADING);
  const folder = project(files);
  expect(check(folder, 'src/views/raw.html').found).toEqual(expected.filter((mark) => mark.includes('raw.html')));
  expect(check(folder, 'src/cards.ts').found).toEqual(expected.filter((mark) => mark.includes('views/')));
});

test('an unchecked binding that is excused counts nowhere, and passes --strict', () => {
  const folder = project({
    'src/model.ts': 'export interface Model { loose: any; name: string }',
    'index.html': `<body x:DataType="./src/model.js#Model"><b bind:text="name"></b>
      <!-- bindable-props-ignore unchecked -->
      <b bind:text="loose.name"></b>`,
  });
  expect(check(folder, '--strict')).toMatchObject({
    status: 0,
    stdout: 'Checked 1 bindings in 1 files; 0 are not checked.\n',
  });
});
