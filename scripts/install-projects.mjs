// Installs projects that are outside the workspaces: bundlers, browsers and peers stay out of the root's dependencies,
// which everyone who installs the repository from git would pay for.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

for (const project of process.argv.slice(2)) {
  const lockfile = fs.readFileSync(path.join(project, 'package-lock.json'), 'utf8');
  const stamp = path.join(project, 'node_modules/.installed-lock.json');
  if (fs.existsSync(stamp) && fs.readFileSync(stamp, 'utf8') === lockfile) continue;
  console.log(`Installing ${project}`);
  execSync('npm ci --no-audit --no-fund --loglevel=error', { cwd: project, stdio: 'inherit' });
  fs.writeFileSync(stamp, lockfile);
}
