import { testScenarios } from './support/scenarios';

testScenarios('elements.ts');
