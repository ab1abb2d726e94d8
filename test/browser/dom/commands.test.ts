import { testScenarios } from '../support/scenarios';

testScenarios('commands');
