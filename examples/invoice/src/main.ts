import { bind } from '@bindable-props/dom';
import './controls/item-list.js';
import { findCustomers } from './model/customers.js';
import { InvoiceStore } from './storage/invoice-store.js';
import { rememberLanguage } from './storage/remember-language.js';
import { InvoiceBook } from './view-models/invoice-book.js';

const openStorage = (): Storage => localStorage;

rememberLanguage(openStorage, navigator.language);
const book = new InvoiceBook(new InvoiceStore(openStorage), findCustomers);

// The root element, so that the page's `lang` and title are bound too.
bind(document.documentElement, book);

addEventListener('beforeunload', (event: BeforeUnloadEvent) => {
  if (book.editor?.hasChanges) event.preventDefault();
});
