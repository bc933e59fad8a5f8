# A 220 kV route: overhead line, two cables side by side, and a reactor.
name: 220 kV mixed route
frequency: 50 Hz
voltage: 220 kV
per_length: { r: 0.06 ohm/km, x: 0.41 ohm/km, c: 9 nF/km }   # what a section has unless it says otherwise

sections:                           # from the sending to the receiving end
  - { length: 120 km }
  - { shunt: { b: -2 mS } }         # a reactor of 97 Mvar
  - { length: 22 km, parallel: 2, per_length: { r: 0.025 ohm/km, x: 0.13 ohm/km, c: 190 nF/km } }

receiving: { voltage: 220 kV, power: 180 MW, power_factor: 0.95 lagging }
