// The plugin's executable fixtures. Each folder has sources, of which `input` is the entry, and a `check.js` that is
// given the entry's exports.
const fs = require('node:fs');
const path = require('node:path');

const fixturesFolder = path.resolve(__dirname, '../../packages/babel-plugin/test/fixtures');

function listFixtures() {
  return fs
    .readdirSync(fixturesFolder, { recursive: true })
    .filter((file) => path.basename(file) === 'check.js')
    .sort()
    .map((check) => {
      const name = path.dirname(check).replaceAll(path.sep, '/');
      const folder = path.join(fixturesFolder, name);
      const sources = fs.readdirSync(folder).filter((file) => !/^(check|output)\./.test(file));
      const entry = sources.find((file) => file.startsWith('input.'));
      return { name, folder, sources, entry, needsDecorators: name.startsWith('other-decorators/') };
    });
}

module.exports = { fixturesFolder, listFixtures };
