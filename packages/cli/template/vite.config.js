import bindableProps from '@bindable-props/vite';
import { defineConfig } from 'vite';

export default defineConfig({
  plugins: [
    bindableProps({
      // A mistake in a binding, or a forgotten decorator, shows in the page and fails the build.
      check: { strict: true },
      // Keeps src/bindable-props.d.ts current, which tells TypeScript about commands and tags.
      types: { elements: true },
    }),
  ],
});
