import { Button, useGraphiQL } from '@graphiql/react';
import { useEffect, useRef, type ReactNode } from 'react';
import { authorizationName, parseHeaders } from './headers.ts';
import { useExplorer } from './state.ts';

/** Says who is signed in, and keeps the open tab's Authorization header in step with that. */
export function SessionBar(): ReactNode {
  const session = useExplorer((state) => state.session);
  const editor = useGraphiQL((state) => state.headerEditor);
  const tabId = useGraphiQL((state) => state.tabs[state.activeTabIndex]?.id);
  const written = useRef(new Set<unknown>());

  useEffect(() => {
    const headers = editor && parseHeaders(editor.getValue());
    if (!editor || !headers) return;
    const name = authorizationName(headers);
    const value = session && `Bearer ${session.token}`;
    // Without a session, a header that the user typed stays.
    if (headers[name] === value || (!session && !written.current.has(headers[name]))) return;
    written.current.add(value);
    editor.setValue(JSON.stringify({ ...headers, [name]: value }, null, 2));
  }, [editor, session, tabId]);

  return (
    <div className="orrery-session">
      <output>
        {session ? `Signed in${session.username ? ` as ${session.username}` : ''}` : 'Not signed in'}
      </output>
      {session && <Button onClick={() => useExplorer.setState({ session: undefined })}>Sign out</Button>}
    </div>
  );
}
