/* global document, history, location, window */
// Moves through the steps of a finding. The current step is kept in the address, so that it can be linked to.
document.addEventListener('DOMContentLoaded', () => {
  const links = [...document.querySelectorAll('.steps a')];
  let current = 0;

  function show(index, shouldScroll = true) {
    current = Math.max(0, Math.min(index, links.length - 1));
    document.querySelector('.step.current')?.classList.remove('current');
    document.querySelector('.steps [aria-current]')?.removeAttribute('aria-current');
    const link = links[current];
    const step = document.querySelector(link.hash);
    link.setAttribute('aria-current', 'step');
    step.classList.add('current');
    if (!shouldScroll) return;
    history.replaceState(null, '', link.hash);
    link.scrollIntoView({ block: 'nearest' });
    const { top, bottom } = step.getBoundingClientRect();
    if (top < 150 || bottom > window.innerHeight - 60) step.scrollIntoView({ block: 'center' });
  }

  function showLinked() {
    const index = links.findIndex(({ hash }) => hash === location.hash);
    show(index, index >= 0);
  }

  const follow = (id) => () => document.getElementById(id)?.click();
  const actions = new Map([
    ['j', () => show(current + 1)],
    ['ArrowRight', () => show(current + 1)],
    ['k', () => show(current - 1)],
    ['ArrowLeft', () => show(current - 1)],
    ['g', () => show(0)],
    ['G', () => show(Infinity)],
    ['n', follow('next')],
    ['p', follow('previous')],
    ['u', follow('up')],
  ]);

  document.addEventListener('keydown', (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey || !actions.has(event.key)) return;
    event.preventDefault();
    actions.get(event.key)();
  });
  window.addEventListener('hashchange', showLinked);
  showLinked();
});
