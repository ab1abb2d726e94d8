const { findChromium } = require('./chromium.js');

// One message before any test starts, in place of a failure in each.
module.exports = () => void findChromium();
