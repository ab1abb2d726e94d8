import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { testScenarioFile } from './support/scenarios';

// It is a project of its own, since its `react-dom` and the other each need their own `react`.
const older = path.join(__dirname, 'react-18');
const installer = path.join(__dirname, '../../scripts/install-projects.mjs');
beforeAll(() => void execFileSync(process.execPath, [installer, older]));

const alias = Object.fromEntries(['react', 'react-dom'].map((name) => [name, path.join(older, 'node_modules', name)]));

describe('React 19', () => testScenarioFile('react/concurrent.ts'));
describe('React 18', () =>
  testScenarioFile('react/concurrent.ts', {
    ...alias,
    'react-dom/client': `${alias['react-dom']}/client.js`,
    'react-dom/server.browser': `${alias['react-dom']}/server.browser.js`,
  }));
