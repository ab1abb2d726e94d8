module.exports = {
  presets: [
    ['@babel/preset-typescript', { allowDeclareFields: true }],
    ['@babel/preset-react', { runtime: 'automatic' }],
  ],
  plugins: ['@bindable-props/babel-plugin'],
};
