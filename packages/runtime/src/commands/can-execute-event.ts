import { CHANGED, Source, type BindableEvent } from '../core/subscriptions.js';
import { inTurn, reads } from '../core/turn.js';

/** Something that can tell by itself when a command's answer changes. */
export interface Condition {
  /** Returns what stops it. */
  _follow(onChange: () => void): () => void;
  /** The listeners are about to ask for the present answer. */
  _takeAsAnnounced(): void;
}

/** The member through which the runtime's own commands give their event. */
export const CAN_EXECUTE_EVENT: unique symbol = /* @__PURE__ */ Symbol();

const LISTENERS = 0;
const READERS = 1;

/** A command's `canExecuteChanged`. Its condition is followed for as long as it has listeners. */
export class CanExecuteEvent extends Source {
  _condition: Condition | undefined;
  #stopFollowing: (() => void) | undefined;

  constructor(command: object) {
    super(command, 2);
  }

  _public<Sender>(): BindableEvent<[sender: Sender]> {
    return {
      subscribe: (listener): (() => void) => {
        const stop = this._listen(LISTENERS, listener);
        this.#stopFollowing ??= this._condition?._follow(() => this._raise(true));
        return stop;
      },
    };
  }

  override _onEnded(): void {
    if (this._first(LISTENERS)) return;
    this.#stopFollowing?.();
    this.#stopFollowing = undefined;
  }

  /** A computation that asks `canExecute` asks again when the event is raised. */
  _track(): void {
    reads.current?._depend(this, READERS);
  }

  _raise(isByCondition?: boolean): void {
    inTurn(
      () => {
        this._mark(READERS, CHANGED);
        if (this.#stopFollowing && !isByCondition) this._condition!._takeAsAnnounced();
        return this._emit(LISTENERS, this._owner);
      },
      this._owner,
      'canExecuteChanged',
    );
  }
}
