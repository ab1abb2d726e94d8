import { testScenarios } from '../support/scenarios';

testScenarios('forms');
