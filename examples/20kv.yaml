# A 20 kV rural feeder on wooden poles, with no earth wire.
name: 20 kV feeder
frequency: 50 Hz
voltage: 20 kV                      # every voltage is line to line, RMS
length: 14 km
earth: { resistivity: 150 ohm m }

conductors:
  phase: { diameter: 13.6 mm, resistance: 0.306 ohm/km, gmr: 5.5 mm }   # ACSR 95/15

wires:                              # x from the pole's axis; y is the height at the pole
  - { phase: a, x: -1.1 m, y: 9.2 m, sag: 1.6 m, conductor: phase }
  - { phase: b, x: 0 m, y: 10 m, sag: 1.6 m, conductor: phase }
  - { phase: c, x: 1.1 m, y: 9.2 m, sag: 1.6 m, conductor: phase }

sending: { voltage: 20.8 kV }       # the substation holds the voltage
receiving: { power: 3.5 MW, power_factor: 0.92 lagging }
