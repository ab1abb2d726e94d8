export type {} from './bindable-props.js';
export { Slider, type Step } from './slider.js';
