/**
 * `number` × 10^`tenPower` in plain notation. It moves the decimal point in the digits that the client
 * wrote, since multiplying floats would round.
 */
export function exactMass({ number, tenPower }: { number: number; tenPower: number }): string {
  const [significand = '', exponent] = number.toExponential().split('e');
  const digits = significand.replace('.', '');
  const point = 1 + Number(exponent) + tenPower;
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}`;
  return point >= digits.length
    ? digits.padEnd(point, '0')
    : `${digits.slice(0, point)}.${digits.slice(point)}`;
}
