// How every server runs. None of it can be set once Node has started, so the Dockerfile has it too.

export const serverFlags = [
  // The default young generation takes 100 MB more on a large machine, for a twentieth less CPU. An idle server's is smaller.
  '--max-semi-space-size=16',
  // A collection after a few idle seconds throws optimised code away, and the next burst pays a third more CPU.
  '--no-memory-reducer',
  // With no such collection, the first full collection would wait for hundreds of MB of garbage.
  '--initial-old-space-size=64',
  // The runtime would set these two itself, and says why. Given here, they leave the cache of compiled code usable.
  '--no-allocation-site-pretenuring',
  '--heap-growing-percent=50',
];

export const commandFlags = ['--max-semi-space-size=16'];

// glibc would keep a password hash's 19 MB, and the compiler's scratch space, once for each thread.
export const serverEnv = { MALLOC_ARENA_MAX: '2' };
