import { useBindableState, useCollection, useCommand } from '@bindable-props/react';
import type { ReactElement, SyntheticEvent } from 'react';
import type { DownloadViewModel, Region } from './download.js';

export function RegionPanel({ model }: { model: DownloadViewModel }): ReactElement {
  const regions: readonly Region[] = useCollection(model.regions);
  const [selected, select] = useBindableState(model, 'region');
  const [newRegion, setNewRegion] = useBindableState(model, 'newRegion');
  const add = useCommand(model.addCommand);
  const remove = useCommand(model.removeCommand, selected);

  function submit(event: SyntheticEvent): void {
    event.preventDefault();
    add.execute();
  }

  return (
    <section className="panel" aria-label="Regions">
      <fieldset className="picker">
        <legend>Region</legend>
        {regions.map((region, index) => (
          <label key={index}>
            <input type="radio" name="region" checked={region === selected} onChange={() => select(region)} />
            <span>{region.name}</span> <small>{region.detail}</small>
          </label>
        ))}
        {regions.length === 0 && <p>Nothing to pick yet.</p>}
      </fieldset>
      <form className="row" onSubmit={submit}>
        <label className="field">
          Another region
          <input placeholder="Patagonia" value={newRegion} onChange={(event) => setNewRegion(event.target.value)} />
        </label>
        <button disabled={!add.canExecute}>Add</button>
        <button type="button" disabled={!remove.canExecute} onClick={remove.execute}>
          Remove
        </button>
      </form>
    </section>
  );
}
