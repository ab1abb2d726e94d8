import { testScenarios } from './support/scenarios';

/** What Chromium says of values that these scenarios give it on purpose. */
const BROWSER_REMARKS =
  /^(The specified value|Unrecognized feature|Loading media|This document requires 'TrustedScriptURL')/;

// The production build is rewritten the most, so it runs too.
describe.each(['development', 'production'] as const)('in %s', (build) => {
  describe('the table of targets', () => testScenarios('target-table.ts', build));
  describe('neighbours', () => testScenarios('neighbours.ts', build));
  describe('refused values', () => testScenarios('refused-values.ts', build, BROWSER_REMARKS));
  describe('commands', () => testScenarios('commands.ts', build));
});
