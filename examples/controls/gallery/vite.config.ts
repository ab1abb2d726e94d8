import bindableProps from '@bindable-props/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  base: './',
  plugins: [bindableProps({ check: { strict: true } })],
  // For older browsers Vite would rewrite light-dark(), in a way that a colour scheme set by code does not reach.
  build: { cssTarget: 'chrome123' },
});
