import bindableProps from '@bindable-props/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [bindableProps()],
});
