import { BindableObject, bindableProp, computedProp, ObservableCollection } from '@bindable-props/runtime';
import { currentWords } from '../words/language.js';
import { calendar, type Day, daysFromToday, isBefore } from './days.js';
import type { Line } from './line.js';
import { roundToCents, sumOf } from './money.js';

const DAYS_TO_PAY = 14;

export class Invoice extends BindableObject {
  @bindableProp number: string = '';
  @bindableProp issued: Day = daysFromToday(0);
  @bindableProp due: Day = daysFromToday(DAYS_TO_PAY);
  @bindableProp customer: string = '';
  @bindableProp address: string = '';
  @bindableProp isPaid: boolean = false;

  @bindableProp({ validateValue: (_invoice: Invoice, percent: number): boolean => percent >= 0 && percent <= 100 })
  taxPercent: number = 19;

  readonly lines: ObservableCollection<Line> = new ObservableCollection();

  @computedProp get net(): number {
    return sumOf(this.lines.map((line) => line.amount));
  }

  @computedProp get tax(): number {
    return roundToCents((this.net * this.taxPercent) / 100);
  }

  @computedProp get total(): number {
    return sumOf([this.net, this.tax]);
  }

  @computedProp get status(): 'open' | 'overdue' | 'paid' {
    if (this.isPaid) return 'paid';
    return isBefore(this.due, calendar.today) ? 'overdue' : 'open';
  }

  @computedProp get statusText(): string {
    return currentWords()[this.status];
  }
}
