const labels = {
  orrery: 'Orrery',
  stock: 'Stock Apollo stack',
  stockGateway: 'Stock gateway, our subgraphs',
  hive: 'Hive router runtime, our subgraphs',
  floor: 'Floor: no GraphQL, our subgraphs',
};

function panel(title, values, top) {
  const largest = Math.max(...Object.values(values));
  const bars = Object.entries(values).map(([name, value], row) => {
    const [y, width] = [top + 14 + row * 24, Math.round((value / largest) * 380)];
    return `<text x="240" y="${y + 13}" text-anchor="end">${labels[name]}</text>
<rect x="250" y="${y}" width="${width}" height="18" fill="${name === 'orrery' ? '#2563eb' : '#9ca3af'}"/>
<text x="${256 + width}" y="${y + 13}">${value}</text>`;
  });
  return `<text x="16" y="${top}" font-weight="bold">${title}</text>\n${bars.join('\n')}`;
}

/** The feed's results as SVG. */
export function chart(feed) {
  const column = (of) => Object.fromEntries(Object.entries(feed).map(([name, result]) => [name, of(result)]));
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 330" font-family="sans-serif" font-size="13" fill="#111827">
<rect width="700" height="330" fill="#fff"/>
${panel(
  'The feed: requests a second (more is better)',
  column((result) => result.requestsPerSecond),
  24,
)}
${panel(
  'The feed: gateway CPU per request, in ms (less is better)',
  column((result) => result.cpuMsPerRequest.gateway),
  186,
)}
</svg>\n`;
}
