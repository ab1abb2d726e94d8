import { testScenarios } from '../support/scenarios';

testScenarios('targets');
