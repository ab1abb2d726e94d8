// Random graphs of properties, collections, computed properties and bindings, beside a model that recomputes everything.
import {
  batch,
  BindableObject,
  bindableProp,
  Binding,
  computedProp,
  ObservableCollection,
  watch,
} from '@bindable-props/runtime';
import fc from 'fast-check';
import { trackReports } from './support';

const reports = trackReports();

const FAILED = 'failed';
type Outcome = number | typeof FAILED;
type Spec = { kind: string; inputs: number[] };

class Stored extends BindableObject {
  @bindableProp value = 0;
}
class Formula extends BindableObject {
  constructor(readonly compute: () => number) {
    super();
  }
  @computedProp get value() {
    return this.compute();
  }
}

function outcomeOf(read: () => number): Outcome {
  try {
    return read();
  } catch {
    return FAILED;
  }
}

/** The first three nodes are written, the fourth sums a collection, and each other reads earlier ones. */
const SOURCES = 4;

function evaluate({ kind, inputs: [a, b, c] }: Spec, read: (input: number) => number): number {
  if (kind === 'branch') return read(a!) % 2 ? read(b!) : read(c!);
  if (kind === 'throw' && read(a!) % 3 === 2) throw new Error('refused');
  return (read(a!) + read(b!)) % 4;
}

const specs = fc
  .array(
    fc.record({
      kind: fc.constantFrom('sum', 'sum', 'branch', 'throw', 'bound'),
      inputs: fc.array(fc.nat(30), { minLength: 3, maxLength: 3 }),
    }),
    { minLength: 2, maxLength: 10 },
  )
  .map((all) =>
    all.map(({ kind, inputs }, index) => ({ kind, inputs: inputs.map((input) => input % (index + SOURCES)) })),
  );
const write = fc.tuple(fc.nat(SOURCES - 1), fc.nat(3));
const step = fc.oneof(
  {
    weight: 3,
    arbitrary: fc.record({ writes: fc.array(write, { minLength: 1, maxLength: 3 }), peek: fc.option(fc.nat(30)) }),
  },
  fc.record({ toggle: fc.nat(30), through: fc.constantFrom('observe', 'event', 'watch') }),
);

test('every value is what recomputing gives, and every real change is announced once', () => {
  let changes = 0;
  fc.assert(
    fc.property(specs, fc.array(step, { minLength: 5, maxLength: 30 }), (specs, steps) => {
      const items = new ObservableCollection<number>();
      const nodes: (Stored | Formula)[] = [
        new Stored(),
        new Stored(),
        new Stored(),
        new Formula(() => items.reduce((a, b) => a + b, 0)),
      ];
      for (const spec of specs) {
        const node =
          spec.kind === 'bound' ? new Stored() : new Formula(() => evaluate(spec, (input) => nodes[input]!.value));
        if (spec.kind === 'bound')
          node.setBinding('value', new Binding('value', { source: nodes[spec.inputs[0]!], fallbackValue: 7 }));
        nodes.push(node);
      }
      const written = [0, 0, 0, 0];
      // Inside a batch, a bound property may be waiting for a computed one, so it counts as it stands.
      const expected = (index: number, isInBatch?: boolean): number => {
        const spec = specs[index - SOURCES];
        if (!spec) return written[index]!;
        if (spec.kind !== 'bound') return evaluate(spec, (input) => expected(input, isInBatch));
        const outcome = isInBatch ? nodes[index]!.value : outcomeOf(() => expected(spec.inputs[0]!));
        return outcome === FAILED ? 7 : outcome;
      };
      const followers = new Map<number, { stop(): void; last: Outcome; heard: number[] }>();

      for (const step of steps) {
        if ('toggle' in step) {
          const index = step.toggle % nodes.length;
          const [node, heard] = [nodes[index]!, [] as number[]];
          followers.get(index)?.stop();
          if (followers.delete(index)) continue;
          const hear = () => heard.push(node.value);
          const ways = {
            observe: () => node.observe('value', hear),
            event: () => node.propertyChanged.subscribe(hear),
            watch: () => watch(() => node.value, hear),
          };
          // A stored property announces each write at once, also in a batch.
          const stop = ways[node instanceof Stored ? 'watch' : step.through]();
          followers.set(index, { stop, heard, last: outcomeOf(() => expected(index)) });
          continue;
        }
        const writeAll = () => {
          for (const [index, value] of step.writes) {
            if (index < 3) (nodes[index] as Stored).value = written[index] = value;
            else if (value) written[3]! += (items.push(value), value);
            else written[3]! -= items.shift() ?? 0;
            if (step.peek === null || step.writes.length === 1) continue;
            const peeked = step.peek % nodes.length;
            expect(outcomeOf(() => nodes[peeked]!.value)).toBe(outcomeOf(() => expected(peeked, true)));
          }
        };
        if (step.writes.length > 1) batch(writeAll);
        else writeAll();
        for (const [index, follower] of followers) {
          const now = outcomeOf(() => expected(index));
          const isChange = now !== FAILED && now !== follower.last;
          expect([index, follower.heard.splice(0)]).toEqual([index, isChange ? [now] : []]);
          if (isChange) [follower.last, changes] = [now, changes + 1];
        }
        if (step.peek !== null) {
          expect(nodes.map((node) => outcomeOf(() => node.value))).toEqual(
            nodes.map((_, index) => outcomeOf(() => expected(index))),
          );
        }
      }
      expect(reports.take().filter(({ cause }) => (cause as Error).message !== 'refused')).toEqual([]);
    }),
    { seed: 11, numRuns: Number(process.env.RUNS ?? 400) },
  );
  expect(changes).toBeGreaterThan(200);
});
