const path = require('node:path');
const HtmlWebpackPlugin = require('html-webpack-plugin');
const TerserPlugin = require('terser-webpack-plugin');

module.exports = {
  entry: './src/main.tsx',
  output: { clean: true },
  devtool: 'source-map',
  module: { rules: [{ test: /\.tsx?$/, include: path.join(__dirname, 'src'), loader: 'babel-loader' }] },
  resolve: {
    extensionAlias: { '.js': ['.ts', '.tsx', '.js'] },
    // Only for packages linked with `file:`, which would look for React beside their real path.
    alias: { react: path.dirname(require.resolve('react/package.json')) },
  },
  // After the minifier that is built into webpack 5.114.1, even a bare React app renders nothing.
  optimization: { minimizer: [new TerserPlugin()] },
  experiments: { css: true },
  plugins: [new HtmlWebpackPlugin({ template: 'src/index.html', favicon: 'src/icon.svg' })],
  // React alone is close to the default limit.
  performance: { maxAssetSize: 400_000, maxEntrypointSize: 400_000 },
  devServer: { host: 'localhost' },
};
