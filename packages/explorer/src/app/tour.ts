const steps = [
  `# Welcome. These six tabs are a tour,
# and Ctrl-Enter runs one.
#
# Planets and satellites are separate
# services. "Waterfall", on the left,
# shows how the gateway joins them.
query Planets {
  planets {
    name
    details {
      mass
    }
    satellites {
      name
    }
  }
}`,
  `# With @defer the planets come at once,
# and their satellites in a second part.
# The waterfall marks the deferred call.
query Deferred {
  planets {
    name
    ... @defer {
      satellites {
        name
      }
    }
  }
}`,
  `# john_doe is the demo's administrator.
# Signing in sets the Authorization
# header in every tab.
mutation SignIn {
  signIn(
    data: {
      username: "john_doe"
      password: "password"
    }
  ) {
    username
    token
  }
}`,
  `# lifeExists is for signed-in users.
# Sign out and run this again: it is
# null, with an error. The rest stays.
query Guarded {
  satelliteByName(name: "Europa") {
    name
    lifeExists
    planet {
      name
    }
  }
}`,
  `# Only an administrator may add a planet.
# Masses are exact.
mutation Pluto {
  createPlanet(
    name: "Pluto"
    type: DWARF_PLANET
    details: {
      meanRadius: 1188.3
      mass: { number: 1.303, tenPower: 22 }
    }
  ) {
    id
    name
    details {
      mass
    }
  }
}`,
  `# Run this and leave it open. In a second
# window, sign in and create a planet
# named "Eris": it appears here at once.
subscription Watch {
  latestPlanet {
    name
    type
    satelliteCount
  }
}`,
];

const welcome = `# Welcome. Ctrl-Enter runs an operation,
# and Ctrl-Space suggests fields.
#
# "Waterfall", on the left, shows the
# subgraph calls that made the answer.
query Hello {
  __typename
}`;

async function isDemo(): Promise<boolean> {
  const response = await fetch(new URL('graphql', document.baseURI), {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query: '{ __type(name: "LifeExists") { name } }' }),
  });
  const { data }: { data?: { __type: unknown } } = await response.json();
  return Boolean(data?.__type);
}

/** The tour is of the demo. Any other graph gets one tab that fits it. */
export async function firstTabs(): Promise<{ query: string }[]> {
  return ((await isDemo().catch(() => false)) ? steps : [welcome]).map((query) => ({ query }));
}
