// Preloaded by the build, which loads the package to list its exports. React is a peer and is not installed here.
const Module = require('node:module');

const load = Module.prototype.require;
Module.prototype.require = function (id) {
  return id === 'react' ? {} : load.call(this, id);
};
