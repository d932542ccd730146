import { federation } from '@orrery/testing';

export const sdl = `${federation('@key', '@cost', '@listSize', '@tag', '@inaccessible')}
scalar JSON
directive @admin on FIELD_DEFINITION
type Query {
  next: Vehicle
  stops(city: String, zone: Int, howMany: Int, first: Int, page: Page, extra: JSON): [Stop]
  lines(colour: String): [Stop]
  fare: Int
  toll: Int @inaccessible
  tours(first: Float): [Tour]
  routes(via: [Via!], mode: Mode): Int
  depot: Int @tag(name: "internal")
}
type Mutation { plan(days: Int, via: [Via!]): [Day] }
type Tour { guide: Int }
type Day { date: Int }
input Via { stop: ID wait: Int }
enum Mode { FAST CHEAP }
input Page { take: Int }
union Vehicle = Bus | Tram
type Bus { seats: Int doors: Int }
type Tram { seats: Int doors: Int }
type Stop { name: String code: Int lift: Boolean roof: Boolean bench: Boolean map: String }`;
