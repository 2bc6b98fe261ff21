import { describeFile } from './files.js';

export function showAnswer({ status, reason, body }) {
  const badge = document.getElementById('status');
  badge.textContent = status ? `${status} ${reason}` : 'No answer';
  badge.classList.toggle('ok', status === 201);
  document.getElementById('answer').textContent = body ? JSON.stringify(body, null, 2) : '';
}

/** Shows the product as the server kept it, or nothing for null. */
export function showProduct(product) {
  const card = document.getElementById('listed');
  card.hidden = !product;
  if (!product) {
    return;
  }

  const details = [
    ...product.variants.map(({ sku, price, stock }) => `${sku} · ${price.toFixed(2)} · ${stock} in stock`),
    ...[product.photo, ...product.manuals].map(file => describeFile(file.name, file.length)),
  ];
  document.getElementById('listed-photo').src = product.photoUrl;
  document.getElementById('listed-name').textContent = product.name;
  document.getElementById('listed-details').replaceChildren(
    ...details.map(textContent => Object.assign(document.createElement('li'), { textContent })));
  card.focus();
}
