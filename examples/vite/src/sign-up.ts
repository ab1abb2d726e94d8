import { bind } from '@bindable-props/dom';
import './controls/text-input.js';
import { SignUpViewModel } from './view-models/sign-up.js';

bind(document.body, new SignUpViewModel());
