export * from './classes.js';
export * from './color.js';
export * from './forms.js';
