import { DIAGNOSTIC_CODES } from '@bindable-props/babel-plugin/tools';
import { BindableObject } from '@bindable-props/runtime';
import fc from 'fast-check';
import { compile, diagnosticsOf, load, toCommonJs } from './compile';
import { classes, helpers, stem, toSource, toTwin, type Spec } from './generated-classes';

const modules = { helpers: { helpers, foreign: helpers.foreign, Imported: class extends BindableObject {} } };

/** All that can be seen of an object while it goes through the steps. */
function exercise(Class: any, { properties, steps }: Spec) {
  const object = new Class();
  for (const { action, target, value } of steps) {
    const index = target % properties.length;
    const { name, form } = properties[index]!;
    const descriptor = Class[`${stem(name)}Property`];
    try {
      if (action === 'observe')
        object.observe(descriptor, (...values: unknown[]) => object.log.push([name, ...values]));
      else if (action === 'clear') object.clearValue(descriptor);
      else if (form === 'readOnly' && value !== 0) object[`write${index}`](value);
      else if (form === 'attached') Class[`set${stem(name)}`](object, value);
      else object[name] = value;
    } catch (error: any) {
      object.log.push(error.code ?? error);
    }
    const shown = form === 'attached' ? Class[`get${stem(name)}`](object) : object[name];
    object.log.push([shown, object.getValue(descriptor), object.isSet(descriptor)]);
  }
  return object.toJSON();
}

function isJavaScript(source: string, filename: string) {
  try {
    compile(source, filename, {
      plugins: [],
      parserOpts: { plugins: ['typescript', 'decorators', 'decoratorAutoAccessors'] },
    });
    return true;
  } catch {
    return false;
  }
}

test('a class gets one of our diagnostics, or behaves like its hand-written twin', () => {
  const outcomes = { refused: 0, ran: 0 };
  fc.assert(
    fc.property(classes, (spec) => {
      const source = toSource(spec);
      const filename = spec.isTypeScript ? 'a.ts' : 'a.js';
      // The language itself has no field called `constructor`.
      fc.pre(isJavaScript(source, filename));
      const diagnostics = diagnosticsOf(source, filename);
      for (const { code } of diagnostics) expect(DIAGNOSTIC_CODES).toContain(code);
      if (diagnostics.length) return void outcomes.refused++;

      const again = compile(compile(source, filename), filename);
      expect(compile(again, filename)).toBe(again);
      expect(again).not.toMatch(/@(bindable\w*Prop|allBindableProps|ignoredProp)/);
      // The one mistake that an unseen base class could make right.
      if (spec.mistake.includes('nope')) return;
      const { made } = load(toCommonJs(source, filename), modules);
      expect(exercise(made, spec)).toEqual(exercise(toTwin(spec), spec));
      outcomes.ran++;
    }),
    { seed: Number(process.env.SEED ?? 20261221), numRuns: Number(process.env.RUNS ?? 250) },
  );
  expect(outcomes.ran).toBeGreaterThan(outcomes.refused);
  expect(outcomes.refused).toBeGreaterThan(10);
});
