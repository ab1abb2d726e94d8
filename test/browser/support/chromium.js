const fs = require('node:fs');
const path = require('node:path');

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'];

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

exports.findChromium = function findChromium({ CHROMIUM_PATH: setting, PATH: searchPath = '' } = process.env) {
  if (setting) {
    if (isProgram(setting)) return setting;
    throw new Error(`CHROMIUM_PATH is "${setting}", which is not a program. Set it to Chromium's executable.`);
  }
  const folders = searchPath.split(path.delimiter).filter(Boolean);
  const found = NAMES.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(isProgram);
  if (found) return found;
  throw new Error(
    'The browser tests need Chromium or Chrome, and found neither on PATH. ' +
      'Install it (on Debian: apt-get install chromium), or set CHROMIUM_PATH to its executable.',
  );
};
