# A textbook exercise. Work it through with: linewright flow --model pi --steps
name: 220 kV exercise
frequency: 60 Hz
length: 200 km
per_length:                         # or r, x and b; values for the whole line go in totals
  z: 0.08 + j0.48 ohm/km
  y: j3.4e-6 S/km
receiving:                          # the load may also be a power or a current
  voltage: 220 kV
  apparent_power: 80 MVA
  power_factor: 0.9 lagging
