// tsserver loads a plugin through `main`, and wants the function itself.
module.exports = require('./dist/editor/plugin.js').createPlugin;
