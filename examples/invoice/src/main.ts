import { bind } from '@bindable-props/dom';
import './controls/item-list.js';
import { ignoreRepeatedClicks } from './controls/single-click.js';
import { findCustomers } from './model/customers.js';
import { calendar } from './model/days.js';
import { InvoiceStore } from './storage/invoice-store.js';
import { rememberLanguage } from './storage/remember-language.js';
import { InvoiceBook } from './view-models/invoice-book.js';

const openStorage = (): Storage => localStorage;

rememberLanguage(openStorage, navigator.language);
const book = new InvoiceBook(new InvoiceStore(openStorage), findCustomers);

// The root element, so that the page's `lang` and title are bound too.
bind(document.documentElement, book);

ignoreRepeatedClicks('.remove');

// A timer that is set for midnight would be late after the computer has slept.
setInterval(() => calendar.update(), 1000);

// Another tab has saved something.
addEventListener('storage', () => book.reload());

addEventListener('beforeunload', (event: BeforeUnloadEvent) => {
  if (book.editor?.hasChanges) event.preventDefault();
});
