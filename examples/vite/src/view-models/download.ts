import {
  BindableObject,
  bindableProp,
  bindableReadOnlyProp,
  computedProp,
  ObservableCollection,
  relayCommand,
  type AsyncCommand,
  type Command,
} from '@bindable-props/runtime';

export interface Region {
  readonly name: string;
  readonly detail: string;
  readonly megabytes: number;
}

function createRegion(name: string, megabytes: number): Region {
  return { name, megabytes, detail: `${megabytes} MB` };
}

/** Stands in for the network. Pass the signal to `fetch` in its place. */
async function receiveChunk(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, 80));
  signal.throwIfAborted();
}

/** It knows nothing of the page, so the Vite and the webpack example have the very same file. */
export class DownloadViewModel extends BindableObject {
  readonly regions: ObservableCollection<Region> = new ObservableCollection([
    createRegion('Dolomites', 240),
    createRegion('Lofoten', 130),
    createRegion('Scottish Highlands', 410),
    createRegion('Hokkaido', 360),
    createRegion('Azores', 90),
  ]);

  @bindableProp region: Region | null = null;
  @bindableProp name: string = '';
  @bindableProp newRegion: string = '';

  @bindableReadOnlyProp progress: number = 0;
  @bindableReadOnlyProp status: string = '';
  @bindableReadOnlyProp isBusy: boolean = false;

  // The plugin makes these from the methods below. Declaring them gives them types.
  declare readonly startCommand: AsyncCommand<void>;
  declare readonly cancelCommand: Command<void>;
  declare readonly addCommand: Command<void>;
  declare readonly removeCommand: Command<Region | null>;

  constructor() {
    super();
    this.region = this.regions.at(0) ?? null;
  }

  @computedProp
  get fileName(): string {
    return `${this.name.trim() || 'Untitled'}.map`;
  }

  @computedProp
  get canStart(): boolean {
    return this.region !== null && this.name.trim() !== '';
  }

  @computedProp
  get canAdd(): boolean {
    return this.newRegion.trim() !== '';
  }

  canRemove(region: Region | null): boolean {
    return region != null;
  }

  onRegionChanged(region: Region | null): void {
    this.startCommand.cancel();
    this.name = region?.name ?? '';
    this.progress = 0;
    this.status = region ? `Ready to download ${region.detail}` : 'Add a region first';
  }

  @relayCommand({ canExecute: 'canStart' })
  async start(_parameter: void, signal: AbortSignal): Promise<void> {
    const { megabytes } = this.region!;
    this.isBusy = true;
    try {
      for (let percent = 0; percent < 100; percent += 2) {
        this.progress = percent;
        this.status = `Downloading ${Math.round((megabytes * percent) / 100)} of ${megabytes} MB`;
        await receiveChunk(signal);
      }
      this.progress = 100;
      this.status = 'Saved for offline use';
    } finally {
      this.isBusy = false;
    }
  }

  @relayCommand({ canExecute: 'isBusy' })
  cancel(): void {
    this.startCommand.cancel();
    this.progress = 0;
    this.status = 'Cancelled';
  }

  @relayCommand({ canExecute: 'canAdd' })
  add(): void {
    const region: Region = createRegion(this.newRegion.trim(), 200);
    this.regions.push(region);
    this.region = region;
    this.newRegion = '';
  }

  @relayCommand({ canExecute: 'canRemove' })
  remove(region: Region): void {
    const index: number = this.regions.indexOf(region);
    this.regions.remove(region);
    this.region = this.regions.get(index) ?? this.regions.at(-1) ?? null;
  }
}
