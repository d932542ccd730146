// How every server runs. None of it can be set once Node has started, so the Dockerfile has it too.
// Most other V8 flags would make Node compile its own modules anew, which is a seventh of a start.

export const serverFlags = [
  // The default young generation takes 100 MB more on a large machine, for a twentieth less CPU. An idle server's is smaller.
  '--max-semi-space-size=16',
  // Growing it from nothing would copy a start's objects again and again.
  '--min-semi-space-size=8',
  // A collection after a few idle seconds throws optimised code away, and the next burst pays a third more CPU.
  '--no-memory-reducer',
];

export const commandFlags = ['--max-semi-space-size=16'];

// glibc would keep a password hash's 19 MB, and the compiler's scratch space, once for each thread.
export const serverEnv = { MALLOC_ARENA_MAX: '2' };
