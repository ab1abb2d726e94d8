import { testScenarios } from '../support/scenarios';

testScenarios('markup');
