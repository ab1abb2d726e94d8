import { testScenarios } from './support/scenarios';

testScenarios('combinations.ts');
