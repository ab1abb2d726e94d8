import path from 'node:path';
import { readPluginOptions, type PluginOptions } from '@bindable-props/babel-plugin/tools';
import type { ESLint, Linter, Rule } from 'eslint';
import { isCompilerCode } from '#core/findings/codes.js';
import type { Finding } from '#core/findings/finding.js';
import { lint } from '#core/rules/lint.js';

/** `diagnostics` stands for all codes of the compiler. Each other rule is named by its code. */
type RuleName = 'diagnostics' | 'hook-names' | 'template-paths' | 'untracked-read' | 'silent-mutation';

/** All rules share one analysis of a file. */
const analyses: WeakMap<object, ReturnType<typeof lint>> = new WeakMap();

/** `base` is where the finding's script begins in the file. */
function describe({ sourceCode }: Rule.RuleContext, finding: Finding, base: number): Rule.ReportDescriptor {
  const { code, span, message, suggestion, replaces } = finding;
  const fix: Rule.ReportFixer = (fixer) =>
    fixer.replaceTextRange([base + replaces!.start, base + replaces!.end], suggestion!);
  return {
    loc: { start: sourceCode.getLocFromIndex(base + span.start), end: sourceCode.getLocFromIndex(base + span.end) },
    message: isCompilerCode(code) ? `${message} [${code}]` : message,
    suggest: suggestion && replaces ? [{ desc: `Change it to "${suggestion}".`, fix }] : [],
  };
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
        const isOwn = ({ code }: Finding): boolean => name === (isCompilerCode(code) ? 'diagnostics' : code);
        for (const [script, findings] of analyses.get(node)!)
          for (const finding of findings.filter(isOwn)) context.report(describe(context, finding, script.start));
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
  'silent-mutation': createRule('silent-mutation', 'Report a change in place of a plain array, map, set or object'),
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
