// The texts that the editor is measured on. The bare window's page loads this too, so it uses nothing of Node.

export const SMALL_PAGE = 2000;
export const LARGE_PAGE = 5e6;

/** Every keystroke is typed just after one of these, where any block may start. */
const GAP = '<!---->';

/** @type {(index: number) => string} */
const section = (index) => `<section id="part-${index}" class="part">
  <h2>Part ${index}</h2>
  ${GAP}
  <p>Fit the <b>bracket</b> &amp; tighten <a href="/parts/${index}.html" title="Bolts">both bolts</a> by hand.<br></p>
  <ul>
    <li><img src="washer.png" alt="A washer"> One <em>flat</em> washer</li>
    <li>Two springs, <code>S-${index}</code></li>
  </ul>
</section>
`;

/** @type {(index: number) => string} */
const route = (index) => `  <route id="orders-${index}">
    <from uri="direct:orders-${index}"/>
    ${GAP}
    <log message="An order has come"/>
    <to uri="mock:warehouse"/>
  </route>
`;

/** @type {(length: number, piece: (index: number) => string) => string} */
function repeated(length, piece) {
  let text = '';
  for (let index = 0; text.length < length; index++) text += piece(index);
  return text;
}

/** @type {(length: number, options?: { oneLine?: boolean }) => string} */
export function htmlPage(length, { oneLine = false } = {}) {
  /** @type {(text: string) => string} */
  const laidOut = (text) => (oneLine ? text.replace(/\n */g, '') : text);
  const body = repeated(length, (index) => laidOut(section(index)));
  return laidOut(
    `<!DOCTYPE html>\n<html lang="en">\n<head><title>Parts</title></head>\n<body>\n${body}</body>\n</html>\n`,
  );
}

/** @type {(length: number) => string} */
export function camelContext(length) {
  return `<camelContext xmlns="http://camel.apache.org/schema/spring">\n${repeated(length, route)}</camelContext>\n`;
}

/** @type {(text: string) => { start: number, middle: number, end: number }} */
export function placesIn(text) {
  return {
    start: text.indexOf(GAP) + GAP.length,
    middle: text.indexOf(GAP, text.length / 2) + GAP.length,
    end: text.lastIndexOf(GAP) + GAP.length,
  };
}

/** One string in this many has an element that is never closed. */
export const BROKEN_EVERY = 20;

/** @type {(count: number) => string} */
export function resxFile(count) {
  const entries = Array.from({ length: count }, (_, index) => {
    const endTag = index % BROKEN_EVERY === BROKEN_EVERY - 1 ? '' : '&lt;/b&gt;';
    const value = `Fit &lt;b&gt;bracket ${index}${endTag} and tighten {0} of its bolts by hand.`;
    return `  <data name="part_${index}" xml:space="preserve">\n    <value>${value}</value>\n  </data>\n`;
  });
  return `<?xml version="1.0" encoding="utf-8"?>\n<root>\n${entries.join('')}</root>\n`;
}
