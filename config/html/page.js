/* global document, matchMedia */
// The theme follows the system until the reader chooses one. It is set before the page is drawn.
{
  const KEY = 'taintscan-theme';
  const root = document.documentElement;
  const withStorage = (action) => {
    try {
      return action(localStorage);
    } catch {
      // Some browsers give local files no storage. The choice then lasts for this page only.
      return null;
    }
  };

  const chosen = withStorage((storage) => storage.getItem(KEY));
  if (chosen) root.dataset.theme = chosen;

  document.addEventListener('click', ({ target }) => {
    if (target.id !== 'theme') return;
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light';
    root.dataset.theme = (root.dataset.theme ?? system) === 'dark' ? 'light' : 'dark';
    withStorage((storage) => storage.setItem(KEY, root.dataset.theme));
  });
}
