import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { DownloadViewModel } from './download.js';
import { DownloadPanel } from './download-panel.js';
import { RegionPanel } from './region-panel.js';
import './page.css';

const model: DownloadViewModel = new DownloadViewModel();

createRoot(document.getElementById('app')!).render(
  <StrictMode>
    <RegionPanel model={model} />
    <DownloadPanel model={model} />
  </StrictMode>,
);
