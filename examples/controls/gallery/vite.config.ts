import bindableProps from '@bindable-props/vite';
import { defineConfig } from 'vite';

export default defineConfig({ base: './', plugins: [bindableProps({ check: { strict: true } })] });
