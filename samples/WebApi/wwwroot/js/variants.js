import { clearErrorsAround } from './errors.js';

const rows = document.getElementById('variants');

export function addVariant() {
  const row = document.getElementById('variant').content.firstElementChild.cloneNode(true);
  row.querySelector('.remove').addEventListener('click', () => {
    row.remove();
    renumber();
    document.getElementById('add-variant').focus();
  });
  rows.append(row);
  renumber();
  return row;
}

// An input's name is also the path that its violations come back under: variants[1].price.
function renumber() {
  [...rows.children].forEach((row, index) => {
    row.ariaLabel = `Variant ${index + 1}`;
    row.querySelector('.remove').ariaLabel = `Remove variant ${index + 1}`;
    for (const field of row.querySelectorAll('[data-member]')) {
      field.dataset.path = field.querySelector('input').name = `variants[${index}].${field.dataset.member}`;
    }
  });
  clearErrorsAround(rows);
}
