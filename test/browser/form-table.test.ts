import { complaints } from './support/browser';
import { testScenarios } from './support/scenarios';

describe('every field against every source', () => {
  // The browser warns when an input is bound to what it cannot show, which the table does on purpose.
  afterEach(() => complaints.push(...complaints.splice(0).filter((text) => !text.startsWith('The specified value'))));
  testScenarios('form-table.ts');
});
describe('a whole form', () => testScenarios('form-random.ts'));
