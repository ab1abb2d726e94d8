import bindableProps from '@bindable-props/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  // So that dist/ can be served from any folder.
  base: './',
  // A strict Content-Security-Policy refuses data: URLs.
  build: { assetsInlineLimit: 0 },
  plugins: [bindableProps({ check: { strict: true } })],
});
