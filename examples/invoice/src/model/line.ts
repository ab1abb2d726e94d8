import { BindableObject, bindableProp, computedProp } from '@bindable-props/runtime';
import { currentWords } from '../words/language.js';
import { roundToCents } from './money.js';

const MAX_QUANTITY = 1e6;
const MAX_PRICE = 1e9;

export class Line extends BindableObject {
  @bindableProp description: string = '';

  @bindableProp({ validateValue: (_line: Line, quantity: number): boolean => quantity > 0 && quantity <= MAX_QUANTITY })
  quantity: number = 1;

  @bindableProp({
    validateValue: (_line: Line, price: number): boolean => Math.abs(price) <= MAX_PRICE,
    coerceValue: (_line: Line, price: number): number => roundToCents(price),
  })
  price: number = 0;

  @computedProp get amount(): number {
    return roundToCents(this.quantity * this.price);
  }

  @computedProp get isDiscount(): boolean {
    return this.price < 0;
  }

  @computedProp get descriptionError(): string {
    return this.description.trim() ? '' : currentWords().descriptionMissing;
  }
}
