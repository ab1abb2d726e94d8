import { testScenarios } from './support/scenarios';

describe('templates', () => testScenarios('templates.ts'));
describe('random changes', () => testScenarios('templates-random.ts'));
