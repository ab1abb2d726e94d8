import { testScenarios } from '../support/scenarios';

testScenarios('controls');
