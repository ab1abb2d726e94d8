// Compiles the tests and the example that `npm start` runs.
module.exports = {
  targets: { node: 'current' },
  presets: ['@babel/preset-env', ['@babel/preset-typescript', { allowDeclareFields: true }]],
  plugins: ['@bindable-props/babel-plugin', ['@babel/plugin-proposal-decorators', { version: '2023-11' }]],
};
