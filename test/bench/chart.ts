const labels = {
  orreryCached: 'Orrery, cached',
  orreryUncached: 'Orrery, uncached',
  hiveCached: 'Hive with its response cache',
  stock: 'Stock Apollo stack',
  stockGateway: 'Stock gateway, our subgraphs',
  hive: 'Hive router runtime, our subgraphs',
  native: 'Grafbase, native, our subgraphs',
  floor: 'Floor: no GraphQL, our subgraphs',
};

function panel(title, values, top) {
  const largest = Math.max(...Object.values(values));
  const bars = Object.entries(values).map(([name, value], row) => {
    const [y, width] = [top + 14 + row * 24, Math.round((value / largest) * 380)];
    return `<text x="240" y="${y + 13}" text-anchor="end">${labels[name]}</text>
<rect x="250" y="${y}" width="${width}" height="18" fill="${name.startsWith('orrery') ? '#2563eb' : '#9ca3af'}"/>
<text x="${256 + width}" y="${y + 13}">${value}</text>`;
  });
  return `<text x="16" y="${top}" font-weight="bold">${title}</text>\n${bars.join('\n')}`;
}

/** The results of the feed and the busy mix as SVG. */
export function chart({ feed, busy }) {
  const speeds = (results) =>
    Object.fromEntries(Object.entries(results).map(([name, result]) => [name, result.requestsPerSecond]));
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 700 354" font-family="sans-serif" font-size="13" fill="#111827">
<rect width="700" height="354" fill="#fff"/>
${panel('The feed: requests a second', speeds(feed), 24)}
${panel('The busy mix: requests a second', speeds(busy), 234)}
</svg>\n`;
}
