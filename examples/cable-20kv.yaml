# Three buried 20 kV single-core cables, from their construction.
name: 20 kV cable circuit
frequency: 50 Hz
voltage: 20 kV
length: 12 km
earth: { resistivity: 100 ohm m }

conductors:
  core:                             # aluminium 240 mm², XLPE
    diameter: 18.2 mm
    resistance: 0.161 ohm/km
    gmr: 7 mm
    insulation: { relative_permittivity: 2.4, loss_tangent: 0.0005, diameter: 30.4 mm, thickness: 5.5 mm }
    concentric_neutral: { diameter: 34 mm, strands: 40, strand_diameter: 0.9 mm, strand_resistance: 29 ohm/km }

wires:                              # bonding: single-point would stop the current in the screens
  - { phase: a, x: -0.11 m, depth: 0.8 m, conductor: core, bonding: both-ends }
  - { phase: b, x: 0 m, depth: 0.8 m, conductor: core, bonding: both-ends }
  - { phase: c, x: 0.11 m, depth: 0.8 m, conductor: core, bonding: both-ends }

receiving: { voltage: 20 kV, power: 8 MW, power_factor: 0.95 lagging }
