export * from '@bindable-props/dom';
export * from '@bindable-props/runtime';
