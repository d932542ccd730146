import { craftFields, types } from './harbour.ts';

const keys = {
  Port: ['code', 'number'],
  Ship: ['id', 'callSign', 'hull { yard number }'],
  Raft: ['id'],
};

export const keyField = (key) => key.split(' ')[0];

/**
 * Draws who has what: for each subgraph and type, its keys and its fields. The hub has every key, so that
 * most layouts compose. `ratings`, if it is drawn, knows crafts only as an `@interfaceObject`.
 */
export function drawLayout(dice) {
  const roll = (sides) => dice.next().value % sides;
  const pick = (items) => items[roll(items.length)];
  const shuffled = (items) =>
    items
      .map((item) => [roll(1000), item])
      .toSorted(([a], [b]) => a - b)
      .map(([, item]) => item);
  const names = ['hub', 'east', 'west'];
  const layout = Object.fromEntries(names.map((name) => [name, { Query: { keys: [], fields: {} } }]));
  const owners = (type, field) =>
    names.filter((name) => ['own', 'stale'].includes(layout[name][type].fields[field]?.role));
  const mention = (name, type, field) => (layout[name][type].fields[field] ??= { role: 'external' });

  for (const name of names) {
    for (const [type, all] of Object.entries(keys)) {
      const order = shuffled(all);
      const count = name === 'hub' ? all.length : 1 + roll(2);
      const own = order.slice(0, count).map((fields) => ({ fields, resolvable: true }));
      if (order[count] && roll(2) === 0) own.unshift({ fields: order[count], resolvable: false });
      layout[name][type] = {
        keys: own,
        fields: Object.fromEntries(own.map(({ fields }) => [keyField(fields), { role: 'own' }])),
      };
    }
  }

  const hasInterfaceObject = roll(2) === 0;
  if (hasInterfaceObject) {
    const own = (...fields) => Object.fromEntries(fields.map((field) => [field, { role: 'own' }]));
    layout.ratings = {
      Query: { keys: [], fields: roll(3) > 0 ? own('crafts') : {} },
      Craft: { keys: [{ fields: 'id', resolvable: true }], fields: own('id', 'rating', 'home') },
      Port: { keys: [{ fields: 'code', resolvable: roll(2) === 0 }], fields: own('code') },
    };
  }

  const fields = Object.entries(types).flatMap(([type, all]) =>
    Object.entries(all).map(([name, field]) => ({ ...field, parent: type, name })),
  );
  for (const { parent, name } of fields.filter(
    (field) => !field.requires && owners(field.parent, field.name).length === 0,
  )) {
    const isOfCraft = parent !== 'Port' && craftFields.includes(name);
    if (hasInterfaceObject && isOfCraft && name !== 'name') continue;
    if (name === 'crafts' && layout.ratings?.Query.fields.crafts && roll(3) > 0) continue;
    const [first, second] =
      isOfCraft || name === 'crafts' ? ['hub', pick(['east', 'west'])] : shuffled(names);
    const twist = name === 'crafts' ? 'none' : pick(['none', 'none', 'none', 'shared', 'moved']);
    layout[first][parent].fields[name] = { role: 'own', ...(twist === 'moved' && { from: second }) };
    if (twist !== 'none') layout[second][parent].fields[name] = { role: twist === 'moved' ? 'stale' : 'own' };
  }

  for (const { parent, name, needs } of fields.filter((field) => field.requires)) {
    const leaf = needs.at(-1).split('.');
    const home = pick(names.filter((each) => !owners(...leaf).includes(each)));
    layout[home][parent].fields[name] = { role: 'own' };
    for (const need of needs) mention(home, ...need.split('.'));
  }

  for (const name of names) {
    const port = layout[name].Ship.fields.port;
    if (port?.role !== 'own' || owners('Port', 'name').includes(name) || roll(2) === 0) continue;
    port.provides = 'name';
    mention(name, 'Port', 'name');
  }
  return layout;
}
