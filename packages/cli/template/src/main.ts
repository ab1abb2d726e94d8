import { bind } from '@bindable-props/dom';
import { Order } from './order.js';
import './stepper.js';

bind(document.body, new Order());
