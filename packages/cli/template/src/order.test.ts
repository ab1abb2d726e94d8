import { expect, test } from 'vitest';
import { Order } from './order.js';

test('the total follows the tickets', () => {
  const order = new Order();
  order.tickets = 4;
  expect(order.total).toBe(18);

  order.clearCommand.execute();
  expect(order.total).toBe(0);
});
