/* global document */
// Picks a function everywhere at once. The style sheet then lights the bytes in its rows.
document.addEventListener('click', ({ target }) => {
  if (!target.matches('.chip')) return;
  const picked = target.ariaPressed === 'true' ? null : target.textContent;
  for (const chip of document.querySelectorAll('.chip')) chip.ariaPressed = String(chip.textContent === picked);
});
