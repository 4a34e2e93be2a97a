import { CanvasRenderer } from 'echarts/renderers';
import { createRoot } from 'react-dom/client';
import { toFailure } from '../app/basics/errors';
import { setUpECharts } from '../app/charts/echarts';
import { App } from './shell/App';
import { reopen } from './state/libraryActions';
import '@mantine/core/styles.css';
import '@mantine/notifications/styles.css';
import './styles/layout.css';
import './styles/forms.css';
import './styles/results.css';
import './styles/globe.css';
import './styles/manual.css';

setUpECharts(CanvasRenderer);
const root = createRoot(document.getElementById('root')!);
reopen().then(
  () => root.render(<App />),
  (error: unknown) =>
    root.render(<p role="alert">Trackweave cannot start. {toFailure(error).message}</p>),
);
