import { testScenarios } from '../support/scenarios';

testScenarios('tree');
