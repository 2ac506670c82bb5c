/* global document, getSelection, history, location */
// Filters and sorts the table of findings. The choices are kept in the address, so that they survive Back.
document.addEventListener('DOMContentLoaded', () => {
  const table = document.getElementById('findings');
  if (!table) return;
  const rows = [...table.tBodies[0].rows];
  const texts = new Map(rows.map((row) => [row, `${row.textContent} ${row.dataset.along}`.toLowerCase()]));
  const headings = [...table.tHead.rows[0].cells];
  const tiles = [...document.querySelectorAll('[data-checker].tile')];
  const fields = ['search', 'confidence', 'kind'].map((id) => document.getElementById(id));
  const choices = new URLSearchParams(location.hash.slice(1));
  const collator = new Intl.Collator('en', { numeric: true });

  function isWanted(row) {
    const { checker, rank, kinds } = row.dataset;
    const words = (choices.get('search') ?? '').toLowerCase().split(/\s+/);
    return (
      words.every((word) => texts.get(row).includes(word)) &&
      Number(rank) >= Number(choices.get('confidence')) &&
      (!choices.has('checker') || checker === choices.get('checker')) &&
      (!choices.has('kind') || kinds.split(' ').includes(choices.get('kind')))
    );
  }

  function filter() {
    for (const row of rows) row.hidden = !isWanted(row);
    for (const tile of tiles) tile.ariaPressed = String(tile.dataset.checker === choices.get('checker'));
    document.getElementById('shown').value = `${rows.filter((row) => !row.hidden).length} of ${rows.length} shown`;
  }

  // `sort` is a column's number from 1, negative for the reverse order.
  function sort() {
    const order = Number(choices.get('sort'));
    const column = Math.abs(order) - 1;
    if (!headings[column]) return;
    for (const heading of headings) heading.ariaSort = null;
    headings[column].ariaSort = order > 0 ? 'ascending' : 'descending';
    const keyOf = ({ cells }) => cells[column].dataset.order ?? cells[column].textContent;
    const sorted = rows.toSorted((left, right) => Math.sign(order) * collator.compare(keyOf(left), keyOf(right)));
    for (const row of sorted) table.tBodies[0].append(row);
  }

  function choose(name, value) {
    if (value === '') choices.delete(name);
    else choices.set(name, value);
    history.replaceState(null, '', `#${choices}`);
    if (name === 'sort') sort();
    else filter();
  }

  function moveFocus(distance) {
    const links = [...table.querySelectorAll('tr:not([hidden]) a')];
    links[Math.max(0, links.indexOf(document.activeElement) + distance)]?.focus();
  }

  for (const field of fields) {
    field.value = choices.get(field.id) ?? '';
    field.addEventListener('input', () => choose(field.id, field.value));
  }
  for (const tile of tiles) {
    tile.addEventListener('click', () => choose('checker', tile.ariaPressed === 'true' ? '' : tile.dataset.checker));
  }
  headings.forEach((heading, index) => {
    heading.addEventListener('click', () => choose('sort', (heading.ariaSort === 'ascending' ? -1 : 1) * (index + 1)));
  });
  table.tBodies[0].addEventListener('click', ({ target }) => {
    if (!target.closest('a') && getSelection().isCollapsed) target.closest('tr').querySelector('a').click();
  });

  const actions = new Map([
    ['/', () => fields[0].focus()],
    ['j', () => moveFocus(1)],
    ['k', () => moveFocus(-1)],
  ]);
  document.addEventListener('keydown', (event) => {
    if (fields.includes(event.target) || event.ctrlKey || event.metaKey || event.altKey) return;
    if (actions.has(event.key)) event.preventDefault();
    actions.get(event.key)?.();
  });
  sort();
  filter();
});
