const fs = require('node:fs');
const path = require('node:path');

/** Each with the setting that names its executable, the names that it has on PATH, and its Debian package. */
const PROGRAMS = {
  Chromium: [
    'CHROMIUM_PATH',
    ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome', 'chrome.exe'],
    'chromium',
  ],
  Firefox: ['FIREFOX_PATH', ['firefox-esr', 'firefox', 'firefox.exe'], 'firefox-esr'],
  WebKitWebDriver: ['WEBKIT_DRIVER_PATH', ['WebKitWebDriver'], 'webkit2gtk-driver'],
  Xvfb: ['XVFB_PATH', ['Xvfb'], 'xvfb'],
};

function isProgram(file) {
  try {
    fs.accessSync(file, fs.constants.X_OK);
    return fs.statSync(file).isFile();
  } catch {
    return false;
  }
}

function findProgram(title, env = process.env) {
  const [setting, names, debian] = PROGRAMS[title];
  if (env[setting]) {
    if (isProgram(env[setting])) return env[setting];
    throw new Error(`${setting} is "${env[setting]}", which is not a program. Set it to ${title}'s executable.`);
  }
  const folders = (env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const found = names.flatMap((name) => folders.map((folder) => path.join(folder, name))).find(isProgram);
  if (found) return found;
  throw new Error(
    `The browser tests need ${title}, and did not find it on PATH. Install it (on Debian: apt-get install ${debian}), ` +
      `or set ${setting} to its executable. To test without it, name the other engines, as in BROWSERS=chromium.`,
  );
}

exports.findProgram = findProgram;
exports.findChromium = (env) => findProgram('Chromium', env);
