const steps = [
  `# Welcome. These five tabs are a tour; Ctrl-Enter runs one.
#
# Planets and satellites are separate services. Open
# "Waterfall" on the left to see how the gateway joins them.
query ReadPlanets {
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
  `# john_doe is the demo data's administrator.
# Signing in sets the Authorization header in every tab.
mutation SignIn {
  signIn(data: { username: "john_doe", password: "password" }) {
    username
    token
  }
}`,
  `# lifeExists is for signed-in users. Sign out and run this
# again: that field is null, with an error, and the rest stays.
query ReadGuardedField {
  satelliteByName(name: "Europa") {
    name
    lifeExists
    planet {
      name
    }
  }
}`,
  `# Only an administrator may add a planet. Masses are exact.
mutation CreatePluto {
  createPlanet(
    name: "Pluto"
    type: DWARF_PLANET
    details: { meanRadius: 1188.3, mass: { number: 1.303, tenPower: 22 } }
  ) {
    id
    name
    details {
      mass
    }
  }
}`,
  `# Run this and leave it open. In a second window, sign in and
# create a planet named "Eris": it appears here at once.
subscription WatchPlanets {
  latestPlanet {
    name
    type
    satelliteCount
  }
}`,
];

export const tour: { query: string }[] = steps.map((query) => ({ query }));
