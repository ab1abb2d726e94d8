import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import babel from '@babel/core';

export const benchFolder = import.meta.dirname;

export function writeGenerated(name, content) {
  const file = path.join(benchFolder, 'dist', name);
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, content);
  return file;
}

export function compile(source, plugins = ['@bindable-props/babel-plugin']) {
  return babel.transformSync(source, { plugins, configFile: false, cwd: benchFolder, compact: false }).code;
}

export function writeProgram(name, contender, source) {
  return writeGenerated(`${name}.mjs`, contender.isCompiled ? compile(source) : source);
}

/** Runs a script in a fresh process in production mode, and returns the JSON that it prints. */
export function inOwnProcess(script, ...values) {
  const flags = ['--expose-gc', '--conditions=production'];
  const env = { ...process.env, NODE_ENV: 'production' };
  return JSON.parse(execFileSync(process.execPath, [...flags, path.resolve(benchFolder, script), ...values], { env }));
}
