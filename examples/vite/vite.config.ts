import bindableProps from '@bindable-props/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [bindableProps()],
  build: { rolldownOptions: { input: ['index.html', 'sign-up.html'] } },
});
