import { testScenarios } from '../support/scenarios';

testScenarios('templates');
