import { BindableObject, bindableProp, computedProp, relayCommand } from '@bindable-props/runtime';

/** A view model. It holds what the page shows, and knows nothing about HTML. */
export class Order extends BindableObject {
  @bindableProp name: string = '';
  @bindableProp tickets: number = 1;

  @computedProp get total(): number {
    return this.tickets * 4.5;
  }

  /** The page runs this as `clearCommand`. */
  @relayCommand clear(): void {
    this.name = '';
    this.tickets = 0;
  }
}
