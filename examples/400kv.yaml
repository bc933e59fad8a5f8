# A 400 kV double circuit with twin bundles, on a barrel tower.
name: 400 kV double circuit
frequency: 50 Hz
voltage: 400 kV                     # every voltage is line to line, RMS
length: 80 km
earth: { resistivity: 100 ohm m }

conductors:
  phase: { diameter: 30.6 mm, resistance: 0.06 ohm/km, gmr: 12.4 mm }   # ACSR 490/65, AC data
  shield: { diameter: 18 mm, dc_resistance: 0.25 ohm/km, inner_diameter: 6 mm }

wires:                              # x from the tower's axis; y is the height at the tower
  - { circuit: 1, phase: a, x: -7 m, y: 42 m, sag: 11 m, conductor: phase, bundle: &twin { count: 2, spacing: 400 mm } }
  - { circuit: 1, phase: b, x: -10.5 m, y: 33 m, sag: 11 m, conductor: phase, bundle: *twin }
  - { circuit: 1, phase: c, x: -7.5 m, y: 24 m, sag: 11 m, conductor: phase, bundle: *twin }
  - { circuit: 2, phase: a, x: 7 m, y: 42 m, sag: 11 m, conductor: phase, bundle: *twin }
  - { circuit: 2, phase: b, x: 10.5 m, y: 33 m, sag: 11 m, conductor: phase, bundle: *twin }
  - { circuit: 2, phase: c, x: 7.5 m, y: 24 m, sag: 11 m, conductor: phase, bundle: *twin }
  - { phase: earth, x: 0 m, y: 52 m, sag: 9 m, conductor: shield }

sending: { voltage: 408 kV }        # both circuits share this flow; in_service: [1] takes one out
receiving: { power: 1200 MW, power_factor: 0.98 lagging }

terminals:                          # for coupled: circuit 1 runs while circuit 2 is switched off
  1: { sending: { voltage: 400 kV }, receiving: { power: 600 MW, power_factor: 0.98 lagging } }
  2: { sending: earthed, receiving: open }

fields: { electric_limit: 1 kV/m, magnetic_limit: 1 uT }   # from the terminals, 1 m above the ground
