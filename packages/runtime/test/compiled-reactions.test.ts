import { BindableObject, bindableProp, Binding, dependsOn, propertyChangedFor } from '@bindable-props/runtime';
import { announcements, codeOf, fail, trackReports, view } from './support';

trackReports();

class Diamond extends BindableObject {
  @bindableProp top = 1;

  @dependsOn('left', 'right') get bottom() {
    return this.left + this.right;
  }
  @dependsOn('top') get left() {
    return this.top * 10;
  }
  @dependsOn('top') get right() {
    return this.top * 100;
  }
}

describe('@dependsOn', () => {
  test('announces a diamond once, and each name after those that it depends on', () => {
    const diamond = new Diamond();
    diamond.top = 2;
    const names = announcements(diamond);
    const target = view({ bindingContext: diamond });
    target.setBinding('count', new Binding('bottom'));
    for (const value of [3, 3, 4]) diamond.top = value;
    expect([names.join(), target.count]).toEqual(['top,left,right,bottom,top,left,right,bottom', 440]);
  });

  test('a chain goes on in a subclass, which leaves the base alone', () => {
    class Longer extends Diamond {
      @dependsOn('bottom') get label() {
        return `${this.bottom}`;
      }
    }
    const heard = [new Longer(), new Diamond()].map((owner) => {
      const names = announcements(owner);
      owner.onPropertyChanged('right');
      return names.join();
    });
    expect(heard).toEqual(['right,bottom,label', 'right,bottom']);
  });

  test('a listener that throws or writes does not end the chain', () => {
    const diamond = new Diamond();
    diamond.propertyChanged.subscribe((_, name) => name === 'left' && ((diamond.top = 3), fail()));
    const names = announcements(diamond);
    expect(() => (diamond.top = 2)).toThrow('boom');
    expect(names.join()).toBe('top,left,right,bottom,top,left,right,bottom');
  });

  test('a cycle that spans classes is refused', () => {
    const declare = (Base: any) =>
      class Loop extends Base {
        @dependsOn('bottom') get left() {
          return 0;
        }
      };
    expect(codeOf(() => declare(Diamond))).toBe('dependency-cycle');
  });
});

describe('@propertyChangedFor', () => {
  class Box extends BindableObject {
    @bindableProp width = 0;
    @bindableProp height = 0;
    @bindableProp depth = 0;
    log: string[] = [];

    @propertyChangedFor('width', 'height') layOut(value: number, oldValue: number) {
      this.log.push(`${oldValue}>${value}`);
    }
  }

  test('calls the method for each change of a named property', () => {
    const box = new Box();
    for (const value of [1, 1, 2]) box.width = box.depth = value;
    box.height = 5;
    box.clearValue('height');
    expect(box.log).toEqual(['0>1', '1>2', '0>5', '5>0']);
  });

  test('calls an override once, and a hook once', () => {
    class Cube extends Box {
      @propertyChangedFor('width') override layOut() {
        this.log.push('override');
      }
      @propertyChangedFor('depth', 'height') onDepthChanged() {
        this.log.push('hook');
      }
    }
    const cube = Object.assign(new Cube(), { width: 1, depth: 1, height: 1 });
    expect(cube.log).toEqual(['override', 'hook', 'override', 'hook']);
  });
});
