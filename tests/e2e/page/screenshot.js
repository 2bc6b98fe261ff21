// Takes docs/images/page.png.
import { fileURLToPath } from 'node:url';
import { fill, launch, sampleFile, send } from './product-page.js';

const browser = await launch();
try {
  const page = await browser.newPage({ viewport: { width: 1100, height: 700 }, deviceScaleFactor: 1.2 });
  await page.goto(process.env.SAMPLE_URL);
  await fill(page, {
    email: 'ada.example.com',
    variants: [['STK-1', '2.50', '40'], ['STK-2', '4.00', '1200']],
    manuals: [sampleFile('script.png', 'not-really-a.pdf')],
  });
  await send(page);
  await page.locator(':focus').blur();
  await page.screenshot({ path: fileURLToPath(new URL('../../../docs/images/page.png', import.meta.url)), fullPage: true });
} finally {
  await browser.close();
}
