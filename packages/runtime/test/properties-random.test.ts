import {
  BindableError,
  BindableObject,
  bindableProp,
  Binding,
  BindingMode,
  MultiBinding,
  RelativeSource,
} from '@bindable-props/runtime';
import fc from 'fast-check';
import { codeOf, fail, model, trackReports, view, View, type Model } from './support';
import { generated, HandWritten } from './twins';

const reports = trackReports();
const seed = 20_240_607;

describe.each(generated)('a property %s behaves as its hand-written twin', (_, Type) => {
  const value = fc.constantFrom(0, -0, 1, 2, 3, 13, 200, NaN);
  const scripts = (...names: string[]) => {
    const name = fc.constantFrom(...names);
    const action = fc.record({
      kind: fc.constantFrom('assign', 'assign', 'assign', 'setValue', 'clearValue', 'coerceValue', 'limit', 'stop'),
      name,
      value,
    });
    const listen = fc.record({
      kind: fc.constantFrom('observe', 'propertyChanged', 'propertyChanging', 'react'),
      name,
      then: fc.option(fc.oneof(action, fc.constant('throw')), { freq: 3 }),
    });
    return fc.array(fc.oneof({ arbitrary: action, weight: 4 }, listen), { maxLength: 30, size: 'max' });
  };

  function play(owner: any, script: any[], names: string[]): unknown[] {
    const stops: (() => void)[] = [];
    const run = (step: any, id?: number): void => {
      let budget = 3;
      const listener = (...values: unknown[]) => {
        owner.log.push([id, ...values.filter((each) => each !== owner), owner[step.name]]);
        if (step.then && budget-- > 0) return step.then === 'throw' ? fail(`listener ${id}`) : run(step.then);
      };
      if (step.kind === 'assign') owner[step.name] = step.value;
      else if (step.kind === 'limit') owner.limit = step.value;
      else if (step.kind === 'stop') stops.shift()?.();
      else if (step.kind === 'react') owner.react = listener;
      else if (step.kind === 'observe') stops.push(owner.observe(step.name, listener));
      else if (step.kind.startsWith('property')) stops.push(owner[step.kind].subscribe(listener));
      else owner[step.kind](step.name, step.value);
    };
    script.forEach((step, id) => {
      try {
        run(step, id);
      } catch (error) {
        owner.log.push(error instanceof BindableError ? error.code : (error as Error).message);
      }
      owner.log.push(names.map((name) => [owner[name], owner.getValue(name), owner.isSet(name)]));
    });
    return owner.log;
  }

  test.each(['plain', 'hooked', 'checked', 'plain hooked guarded followed checked'])('%s', (list) => {
    const names = list.split(' ');
    fc.assert(
      fc.property(scripts(...names), (script) => {
        expect(play(new Type(), script, names)).toEqual(play(new HandWritten(), script, names));
      }),
      { seed, numRuns: 150 },
    );
  });
});

const textOf = (...parts: string[]) =>
  fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: fc.constantFrom(...parts), maxLength: 7 }));

test('the path parser fails only with its own error, and what it accepts can be bound', () => {
  fc.assert(
    fc.property(textOf('a', '0', '.', '[', ']', ' ', '[0]', '.a', 'constructor', '__proto__'), (path) => {
      const target = view({ bindingContext: { a: [{ a: 1 }] } });
      expect([undefined, 'invalid-path']).toContain(codeOf(() => target.setBinding('value', new Binding(path))));
      expect(reports.codes().filter((code) => code !== 'missing-member')).toEqual([]);
    }),
    { seed, numRuns: 2000 },
  );
});

test('the format parser fails only with its own error, and what it accepts can be applied', () => {
  const formats = textOf('{', '}', '0', '1', ':', 'F', 'd', '{0}', '{0:N', '{0:P19}', '{0:D3}', '9', '2}');
  fc.assert(
    fc.property(formats, fc.oneof(fc.double(), fc.bigInt(), fc.string()), (stringFormat, bindingContext) => {
      const bind = () => view({ bindingContext }).setBinding('text', new Binding('.', { stringFormat }));
      expect([undefined, 'invalid-format']).toContain(codeOf(bind));
      expect(reports.codes().filter((code) => code !== 'conversion-failed')).toEqual([]);
    }),
    { seed, numRuns: 2000 },
  );
});

test('a graph of two-way bindings settles with both ends of each equal', () => {
  class Node extends BindableObject {
    @bindableProp({ defaultBindingMode: BindingMode.TwoWay }) value = 0;
  }
  const index = fc.nat(5);
  const step = fc.tuple(fc.constantFrom('bind', 'bind', 'write', 'write', 'clear', 'unbind', 'correct'), index, index);
  fc.assert(
    fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const nodes = Array.from({ length: 6 }, () => new Node());
      const sources = new Map<Node, Node>();
      for (const [kind, first, second] of steps) {
        const node = nodes[first]!;
        if (kind === 'bind') {
          node.setBinding('value', new Binding('value', { source: nodes[second] }));
          sources.set(node, nodes[second]!);
        } else if (kind === 'unbind') {
          node.removeBinding('value');
          sources.delete(node);
        } else if (kind === 'correct') node.observe('value', (value) => value > 3 && (node.value = 3));
        else if (kind === 'clear') node.clearValue('value');
        else node.value = second;
        for (const [target, source] of sources) expect(target.value).toBe(source.value);
        expect(reports.codes()).toEqual([]);
      }
    }),
    { seed, numRuns: 1000 },
  );
});

test('however a tree is rearranged, each binding shows what its path leads to', () => {
  const index = fc.nat(4);
  const kinds = ['parent', 'parent', 'detach', 'context', 'inherit', 'narrow', 'link', 'source', 'target'];
  const script = fc.array(fc.tuple(fc.constantFrom(...kinds), index, index), { maxLength: 40, size: 'max' });
  fc.assert(
    fc.property(script, (steps) => {
      const models = Array.from({ length: 5 }, (_, count) => model({ count }));
      const nodes = models.map(() => view());
      const own = new Map<View, Model | 'narrow'>();
      const contextOf = (node: View | null): Model | null => {
        if (!node) return null;
        const [given, inherited] = [own.get(node), contextOf(node.bindingParent as View)];
        return given === 'narrow' ? (inherited?.model ?? null) : (given ?? inherited);
      };
      for (const node of nodes) {
        const children = [new Binding('count'), new Binding('count', { source: RelativeSource.Ancestor(View) })];
        node.setBinding('text', new MultiBinding(children, { stringFormat: '{0}/{1}', fallbackValue: '/' }));
        node.setBinding('count', new Binding('model.count', { mode: BindingMode.TwoWay, fallbackValue: -1 }));
      }
      steps.forEach(([kind, first, second], time) => {
        const node = nodes[first]!;
        if (kind === 'parent')
          expect([undefined, 'parent-cycle']).toContain(codeOf(() => (node.bindingParent = nodes[second]!)));
        else if (kind === 'detach') node.bindingParent = null;
        else if (kind === 'link') models[first]!.model = models[second];
        else if (kind === 'source') models[first]!.count = 100 + time;
        else if (kind === 'narrow') {
          node.setBinding('bindingContext', new Binding('model'));
          own.set(node, 'narrow');
        } else if (kind === 'target') {
          if (contextOf(node)?.model) node.count = 100 + time;
        } else {
          node.removeBinding('bindingContext');
          own.delete(node);
          if (kind === 'inherit') node.clearValue('bindingContext');
          else own.set(node, (node.bindingContext = models[second]!));
        }
        const shown = nodes.map((each) => [models.indexOf(each.bindingContext as Model), each.count, each.text]);
        const expected = nodes.map((each) => {
          const context = contextOf(each);
          const text = `${context?.count ?? ''}/${(each.bindingParent as View | null)?.count ?? ''}`;
          return [models.indexOf(context!), context?.model?.count ?? -1, text];
        });
        expect(shown.join(' ')).toBe(expected.join(' '));
      });
    }),
    { seed, numRuns: 200 },
  );
});
