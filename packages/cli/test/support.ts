import { scratchProject } from '../../../test/support/scratch';
import { read } from '../../../test/types/support';

export const OUT = 'bindable-props.d.ts';

export const control = (name: string, member = "text = ''", from = '@bindable-props/runtime') =>
  `import { BindableObject, bindableProp } from '${from}';

export class ${name} extends BindableObject {
  @bindableProp ${member};
}
`;

/** A project with a tsconfig, whose settings are `config`. */
export const project = (files: Record<string, string | Buffer>, config: object = {}) =>
  scratchProject({ 'tsconfig.json': JSON.stringify(config), ...files });

export const modulesIn = (...file: string[]) =>
  [...read(...file).matchAll(/^declare module '(.*)'/gm)].map(([, name]) => name);
