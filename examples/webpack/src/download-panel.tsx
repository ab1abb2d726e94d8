import { useBindable, useBindableState, useCommand } from '@bindable-props/react';
import type { ReactElement } from 'react';
import type { DownloadViewModel } from './download.js';

interface Props {
  model: DownloadViewModel;
}

/** Only this component reads the progress, so only it renders while a download runs. */
function Progress({ model }: Props): ReactElement {
  const fileName: string = useBindable(model, 'fileName');
  const status: string = useBindable(model, 'status');
  const progress: number = useBindable(model, 'progress');
  return (
    <>
      <div className="summary">
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M12 5v10m-4-4 4 4 4-4M6 19h12" />
        </svg>
        <div>
          <h2 id="title">{fileName}</h2>
          <p>{status}</p>
        </div>
        <span aria-hidden="true">{progress}%</span>
      </div>
      <progress max={100} value={progress} aria-labelledby="title" />
    </>
  );
}

export function DownloadPanel({ model }: Props): ReactElement {
  const [name, setName] = useBindableState(model, 'name');
  const start = useCommand(model.startCommand);
  const cancel = useCommand(model.cancelCommand);
  return (
    <section className="panel" aria-label="Download">
      <Progress model={model} />
      <div className="row actions">
        <button className="primary" disabled={!start.canExecute} onClick={start.execute}>
          Start
        </button>
        <button disabled={!cancel.canExecute} onClick={cancel.execute}>
          Cancel
        </button>
      </div>
      <label className="field">
        Save as
        <input placeholder="Name the file" value={name} onChange={(event) => setName(event.target.value)} />
      </label>
    </section>
  );
}
