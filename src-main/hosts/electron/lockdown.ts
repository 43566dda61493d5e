import { app, session } from 'electron';

/** The page needs no other page, no window of its own and no permission. */
export function lockDown(): void {
  app.on('web-contents-created', (_, contents) => {
    // Screens change by the address's hash, and files save as downloads. Neither counts as a navigation.
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  });
  session.defaultSession.setPermissionRequestHandler((_, __, answer) => answer(false));
  session.defaultSession.setPermissionCheckHandler(() => false);
}
