import type { Report } from '../diagnostics.js';
import type { ClassModel } from '../model.js';
import { checkDefaults } from './defaults.js';
import { checkBase, checkHiddenAccessors, checkInheritedFields, checkRedeclarations } from './inheritance.js';
import { checkNames } from './names.js';
import { checkArgumentOrder, checkCommandParameters } from './parameters.js';
import { checkAnswersAtOnce, checkDependencyCycles, checkMethodNames, checkTriggers } from './references.js';

const CHECKS: ((owner: ClassModel, report: Report) => void)[] = [
  checkBase,
  checkRedeclarations,
  checkHiddenAccessors,
  checkInheritedFields,
  checkNames,
  checkDefaults,
  checkMethodNames,
  checkAnswersAtOnce,
  checkTriggers,
  checkDependencyCycles,
  checkArgumentOrder,
  checkCommandParameters,
];

export function checkClass(owner: ClassModel, report: Report): void {
  for (const check of CHECKS) check(owner, report);
}
