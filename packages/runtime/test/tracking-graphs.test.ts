// Random edits of random graphs, with shared objects, circles and objects that come and go.
import fc from 'fast-check';
import {
  batch,
  BindableObject,
  bindableProp,
  ObservableCollection,
  ObservableMap,
  ObservableSet,
  trackChanges,
} from '@bindable-props/runtime';

class Node extends BindableObject {
  readonly list = new ObservableCollection<Node>();
  readonly set = new ObservableSet<Node>();
  readonly map = new ObservableMap<number, Node>();
  @bindableProp({ coerceValue: (node: Node, size: number) => Math.min(size, node.most) }) size = 0;
  @bindableProp most = 5;
  @bindableProp note: number | undefined = undefined;
  @bindableProp next: Node | null = null;
  @bindableProp array: Node[] = [];
  constructor(readonly id: number) {
    super();
  }
  onMostChanged() {
    this.coerceValue('size');
    this.note = undefined;
  }
}

const COUNT = 6;
const EDITS: ((node: Node, other: Node, number: number) => unknown)[] = [
  (node, _, number) => (node.size = number),
  (node, _, number) => (node.most = number),
  (node, _, number) => (node.note = number || undefined),
  (node, other, number) => (node.next = number ? other : null),
  (node, other, number) => (node.array = [...node.array.slice(number % 2), other]),
  (node, other, number) => node.list.splice(number, number % 2, other),
  (node, _, number) => node.list.splice(number % 3, 1),
  ({ list }, other, number) => list.length && list.move(number % list.length, other.id % list.length),
  (node, _, number) => (number ? node.list.reverse() : node.list.clear()),
  (node, other) => node.set.delete(other) || node.set.add(other),
  (node) => node.set.replaceAll([...node.set].reverse()),
  (node, other, number) => node.map.set(number % 3, other),
  (node, _, number) => (number ? node.map.delete(number % 3) : node.map.clear()),
];
const index = fc.nat(COUNT - 1);
const edit = fc.tuple(fc.nat(EDITS.length - 1), fc.oneof(fc.constant(0), index), index, fc.nat(7));
type Edit = [kind: number, node: number, other: number, number: number];

function graphOf(setUp: Edit[], editsOnlyHeld = false) {
  const nodes = Array.from({ length: COUNT }, (_, id) => new Node(id));
  const apply = ([kind, node, other, number]: Edit) => EDITS[kind](nodes[node], nodes[other], number);
  setUp.forEach(apply);
  /** All that the first node leads to. An id stands for an object, so equal text means the same objects. */
  const describe = () => {
    const found = new Set([nodes[0]]);
    const idOf = (node: Node) => (found.add(node), node.id);
    const rows: unknown[] = [];
    for (const { id, size, most, note, next, array, list, set, map } of found) {
      const held = [next ? [next] : [], array, [...list], [...set], [...map.values()]].map((each) => each.map(idOf));
      rows.push([id, size, most, note, held, [...map.keys()]]);
    }
    return JSON.stringify(rows);
  };
  const isHeld = (id: number) => JSON.parse(describe()).some(([each]: [number]) => each === id);
  const edit = (each: Edit) => (!editsOnlyHeld || isHeld(each[1])) && apply(each);
  const run = (edits: Edit[]) => (edits.length === 1 ? edit(edits[0]) : batch(() => edits.forEach(edit)));
  return { changes: trackChanges(nodes[0]), describe, run };
}

const setUp = fc.array(edit, { maxLength: 25, size: 'max' });
const step = fc.oneof(fc.array(edit, { minLength: 1, maxLength: 1 }), fc.array(edit, { maxLength: 4 }));
const steps = fc.array(step, { maxLength: 30, size: 'max' });

test('undoing all edits gives the first state, redoing gives the last, and rejecting the first again', () => {
  const holds = (first: Edit[], edits: Edit[][]) => {
    const { changes, describe, run } = graphOf(first);
    const before = describe();
    for (const each of edits) {
      run(each);
      expect(changes.isChanged).toBe(describe() !== before);
    }
    const after = describe();
    while (changes.canUndo) changes.undo();
    expect([describe(), changes.isChanged]).toEqual([before, false]);
    while (changes.canRedo) changes.redo();
    expect([describe(), changes.isChanged]).toEqual([after, after !== before]);
    changes.reject();
    expect([describe(), changes.isChanged]).toEqual([before, false]);
  };
  fc.assert(fc.property(setUp, steps, holds), { seed: 25, numRuns: 300 });
});

test('among any calls, an undo gives an earlier state, and isChanged and reject go by the accepted one', () => {
  const calls = fc.array(
    fc.oneof({ weight: 2, arbitrary: step }, fc.constantFrom('undo', 'undo', 'redo', 'accept', 'reject')),
    { maxLength: 40, size: 'max' },
  );
  const holds = (first: Edit[], all: (Edit[] | 'undo' | 'redo' | 'accept' | 'reject')[], editsOnlyHeld: boolean) => {
    const { changes, describe, run } = graphOf(first, editsOnlyHeld);
    changes.observe('isChanged', (value) => (heard = value));
    let [accepted, heard] = [describe(), false];
    const seen = new Set([accepted]);
    for (const call of all) {
      if (typeof call === 'string') changes[call]();
      else run(call);
      if (call === 'accept') accepted = describe();
      if (call === 'reject') expect(describe()).toBe(accepted);
      // What others write to an object while it is not held may come back with it.
      if (editsOnlyHeld && (call === 'undo' || call === 'redo')) expect(seen).toContain(describe());
      seen.add(describe());
      expect(heard).toBe(describe() !== accepted);
    }
  };
  fc.assert(fc.property(setUp, calls, fc.boolean(), holds), { seed: 25, numRuns: 600 });
});
