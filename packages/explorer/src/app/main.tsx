import 'graphiql/style.css';
import './panels.css';
import { DEFAULT_PLUGINS, GraphiQL } from 'graphiql';
import { createRoot } from 'react-dom/client';
import { graphPanel } from './graph-panel.tsx';
import { SessionBar } from './session-bar.tsx';
import { firstTabs } from './tour.ts';
import { transport } from './transport.ts';
import { waterfallPanel } from './waterfall-panel.tsx';

Object.assign(globalThis, {
  MonacoEnvironment: {
    getWorker(_: string, label: string): Worker {
      const name = label === 'json' || label === 'graphql' ? label : 'editor';
      return new Worker(new URL(`explorer/${name}.worker.js`, document.baseURI), { type: 'module' });
    },
  },
});

const container = document.getElementById('explorer');
if (container) {
  createRoot(container).render(
    <GraphiQL
      transport={transport}
      brand="Orrery"
      defaultTabs={await firstTabs()}
      defaultEditorToolsVisibility="headers"
      plugins={[waterfallPanel, graphPanel, ...DEFAULT_PLUGINS]}
      showPersistHeadersSettings={false}
    >
      <GraphiQL.Footer>
        <SessionBar />
      </GraphiQL.Footer>
    </GraphiQL>,
  );
}
