import bindableProps from '@bindable-props/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [bindableProps({ check: { strict: true } })],
  build: { rolldownOptions: { input: ['index.html', 'sign-up.html'] } },
});
