import { BindableObject, bindableProp, computedProp } from '@bindable-props/runtime';

export class ReviewViewModel extends BindableObject {
  @bindableProp score: number | null = 4;
  @bindableProp scale: number = 5;
  @bindableProp isRefused: boolean = false;

  @computedProp
  get hint(): string {
    return this.isRefused ? 'A score cannot be negative.' : 'Try 3.6, 8 or -1: the stars round, clamp and refuse.';
  }

  onScoreChanging(): void {
    this.isRefused = false;
  }
}
