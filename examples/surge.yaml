# A step on an overhead line that ends in a cable, for the lattice diagram.
name: Line into a cable
sections:
  - { length: 30 km, per_length: { r: 0 ohm/km, l: 1.3 mH/km, c: 8.8 nF/km } }
  - { length: 12 km, per_length: { r: 0 ohm/km, l: 0.2 mH/km, c: 200 nF/km } }

surge:
  source: { step: 100 kV, resistance: 100 ohm }   # or ramp, lightning, switching, energise
  end: open                                       # or short, matched, { resistance: 300 ohm }
  probes: [30 km, 42 km]
  duration: 0.7 ms
