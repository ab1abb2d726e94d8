import { bind } from '@bindable-props/dom';
import { BindableObject, bindableProp, computedProp, relayCommand } from '@bindable-props/runtime';
import '../src/index.js';

export interface Parcel {
  readonly code: string;
  readonly town: string;
}

const TOWNS: readonly string[] =
  'Amsterdam Athens Berlin Bern Dublin Helsinki Lisbon Madrid Oslo Paris Prague Vienna'.split(' ');

export class Gallery extends BindableObject {
  readonly towns: readonly string[] = TOWNS;
  readonly parcels: readonly Parcel[] = Array.from({ length: 100_000 }, (_, index) => ({
    code: `P-${`${index + 1}`.padStart(6, '0')}`,
    town: TOWNS[(index * 7) % TOWNS.length]!,
  }));

  @bindableProp isDark: boolean = matchMedia('(prefers-color-scheme: dark)').matches;
  @bindableProp email: string = '';
  @bindableProp town: string = '';
  @bindableProp guests: number = 2;
  @bindableProp wantsBreakfast: boolean = true;
  @bindableProp receipt: string = '';
  @bindableProp parcelIndex: number = 2;
  @bindableProp column: number = 1;

  @computedProp get scheme(): string {
    return this.isDark ? 'dark' : 'light';
  }

  @computedProp get price(): number {
    return this.guests * (this.wantsBreakfast ? 94 : 80);
  }

  @relayCommand book(): void {
    this.receipt = `Booked for ${this.guests}${this.town && ` in ${this.town}`}.`;
  }
}

bind(document.documentElement, new Gallery());
