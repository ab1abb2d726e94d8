import path from 'node:path';
import { nearestName, readPluginOptions, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import type { ESLint, Linter, Rule } from 'eslint';
import type { Finding } from './finding.js';
import { lint, type RuleName } from './lint.js';

/** All rules share one analysis of a file. */
const analyses: WeakMap<object, ReturnType<typeof lint>> = new WeakMap();

/** A name that comes from a constant is not where the finding is, and so cannot be replaced there. */
function suggest(text: string, { start, end, offer }: Finding): Rule.SuggestionReportDescriptor[] {
  const word = [...text.slice(start, end).matchAll(/#?[\p{ID_Continue}$]+/gu)].at(-1);
  if (!offer || !word || !nearestName(word[0], [offer])) return [];
  const range: [number, number] = [start + word.index, start + word.index + word[0].length];
  return [{ desc: `Change it to "${offer}".`, fix: (fixer) => fixer.replaceTextRange(range, offer) }];
}

function createRule(name: RuleName, description: string): Rule.RuleModule {
  return {
    meta: { type: 'problem', hasSuggestions: true, schema: [], docs: { description } },
    create: (context) => ({
      Program(node): void {
        const { sourceCode, cwd } = context;
        const filename = path.resolve(cwd, context.filename);
        const options = (context.settings['bindable-props'] ?? {}) as PluginOptions;
        if (!analyses.has(node)) analyses.set(node, lint(sourceCode.text, filename, readPluginOptions(options, cwd)));
        for (const [script, findings] of analyses.get(node)!) {
          for (const { start, end, ...rest } of findings[name]) {
            const finding: Finding = { ...rest, start: script.start + start, end: script.start + end };
            const loc = {
              start: sourceCode.getLocFromIndex(finding.start),
              end: sourceCode.getLocFromIndex(finding.end),
            };
            context.report({ loc, message: finding.message, suggest: suggest(sourceCode.text, finding) });
          }
        }
      },
    }),
  };
}

export const meta: { name: string } = { name: '@bindable-props/eslint-plugin' };

export const rules: Record<RuleName, Rule.RuleModule> = {
  diagnostics: createRule('diagnostics', 'Report what the compiler would refuse'),
  'hook-names': createRule('hook-names', 'Report a hook that belongs to no property'),
  'template-paths': createRule('template-paths', "Report a path in a control's template that the control lacks"),
  'untracked-read': createRule('untracked-read', 'Report a computed property that reads a plain field'),
  'silent-mutation': createRule('silent-mutation', 'Report a change in place of a plain array, map or set'),
};

const plugin: ESLint.Plugin = { meta, rules };

export const configs: { recommended: Linter.Config } = {
  recommended: {
    name: 'bindable-props/recommended',
    plugins: { 'bindable-props': plugin },
    rules: {
      'bindable-props/diagnostics': 'error',
      'bindable-props/hook-names': 'warn',
      'bindable-props/template-paths': 'warn',
      'bindable-props/untracked-read': 'warn',
      'bindable-props/silent-mutation': 'warn',
    },
  },
};

// The same object as in the config, since ESLint refuses two plugins of one name.
const withConfigs: Omit<ESLint.Plugin, 'configs'> & { configs: typeof configs } = Object.assign(plugin, { configs });

export default withConfigs;
