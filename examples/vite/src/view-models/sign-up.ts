import {
  BindableObject,
  bindableProp,
  computedProp,
  ObservableCollection,
  relayCommand,
} from '@bindable-props/runtime';
import * as z from 'zod/mini';

export enum Plan {
  Hiker,
  Guide,
}

const Email = z.email('Enter an address such as name@example.com.');

export class Address extends BindableObject {
  @bindableProp city: string = '';
  @bindableProp zip: string = '';

  @computedProp get zipError(): string {
    return /^\d{5}$/.test(this.zip) ? '' : 'Enter five digits.';
  }
}

/** Each error is a computed text. The page gives it to its field, and shows it once the user has been there. */
export class SignUpViewModel extends BindableObject {
  readonly address: Address = new Address();
  readonly activities: ObservableCollection<string> = new ObservableCollection();

  @bindableProp name: string = '';
  @bindableProp email: string = '';
  @bindableProp birthday: Date | null = null;
  @bindableProp plan: Plan = Plan.Hiker;
  @bindableProp receipt: string = '';

  @computedProp get nameError(): string {
    return this.name.trim() ? '' : 'Enter your name.';
  }

  @computedProp get emailError(): string {
    return Email.safeParse(this.email).error?.issues[0]?.message ?? '';
  }

  @computedProp get birthdayError(): string {
    return this.birthday && this.birthday < new Date() ? '' : 'Enter a date in the past.';
  }

  @computedProp get activitiesError(): string {
    return this.activities.length ? '' : 'Choose at least one.';
  }

  /** The browser lets the form through only when every field is valid. */
  @relayCommand signUp(): void {
    const { name, birthday, plan, activities, address } = this;
    const place = `${address.zip} ${address.city}`.trim();
    this.receipt = `Welcome, ${name} (${birthday!.getFullYear()}, ${place}): ${Plan[plan]} plan for ${activities.join(' and ')}.`;
  }
}
