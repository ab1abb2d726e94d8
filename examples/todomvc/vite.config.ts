import bindableProps from '@bindable-props/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  // So that dist/ can be served from any folder.
  base: './',
  plugins: [bindableProps({ check: { strict: true } })],
});
