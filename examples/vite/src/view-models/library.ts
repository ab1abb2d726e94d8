import {
  BindableObject,
  bindableProp,
  computedProp,
  ObservableCollection,
  relayCommand,
  watch,
} from '@bindable-props/runtime';
import type { DownloadViewModel } from './download.js';

export interface SavedMap {
  readonly fileName: string;
  readonly megabytes: number;
}

/** The downloads that have finished, the latest first. */
export class LibraryViewModel extends BindableObject {
  readonly maps: ObservableCollection<SavedMap> = new ObservableCollection([{ fileName: 'Home.map', megabytes: 35 }]);

  @bindableProp isShown: boolean = true;

  constructor(download: DownloadViewModel) {
    super();
    watch(
      () => download.progress === 100,
      (isDone) => isDone && this.#add({ fileName: download.fileName, megabytes: download.region!.megabytes }),
    );
  }

  @computedProp get megabytes(): number {
    return this.maps.reduce((sum, map) => sum + map.megabytes, 0);
  }

  @relayCommand toggle(): void {
    this.isShown = !this.isShown;
  }

  @relayCommand delete(map: SavedMap): void {
    this.maps.remove(map);
  }

  #add(map: SavedMap): void {
    this.maps.unshift(map);
    this.isShown = true;
  }
}
