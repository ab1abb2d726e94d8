import { testScenarios } from './support/scenarios';

describe.each(['development', 'production'] as const)('in %s', (build) => {
  describe('item templates', () => testScenarios('item-templates.ts', build));
  describe('cultures', () => testScenarios('cultures.ts', build));
  describe('typing', () => testScenarios('typing.ts', build));
  describe('comparisons and events', () => testScenarios('options.ts', build));
  describe('view models', () => testScenarios('view-models.ts', build));
  describe('overlays and valid forms', () => testScenarios('overlays.ts', build));
});
