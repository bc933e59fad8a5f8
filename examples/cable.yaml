# A 110 kV XLPE cable, from the per-length values of its data sheet.
name: 110 kV cable
frequency: 50 Hz
voltage: 110 kV                     # every voltage is line to line, RMS
length: 35 km

per_length:                         # positive sequence; add r0, x0 and c0 if you know them
  r: 0.04 ohm/km
  l: 0.38 mH/km                     # or the reactance, x
  c: 200 nF/km                      # or the susceptance, b

receiving: { voltage: 110 kV, power: 80 MW, power_factor: 0.95 lagging }
