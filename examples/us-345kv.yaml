# A US 345 kV line on H-frames, in feet and miles. Show it with --units us.
name: 345 kV H-frame
frequency: 60 Hz
voltage: 345 kV                     # every voltage is line to line, RMS
length: 95 mi
earth: { resistivity: 100 ohm m }
transposition: circuit

conductors:
  phase: { diameter: 1.108 in, resistance: 0.117 ohm/mi, gmr: 0.0373 ft }   # ACSR Drake
  shield: { diameter: 0.385 in, dc_resistance: 2.354 ohm/mi }               # 7 No. 8 clad steel

wires:                              # y is the height at the structure
  - { phase: a, x: -27 ft, y: 70 ft, sag: 28 ft, conductor: phase, bundle: { count: 2, spacing: 18 in } }
  - { phase: b, x: 0 ft, y: 70 ft, sag: 28 ft, conductor: phase, bundle: { count: 2, spacing: 18 in } }
  - { phase: c, x: 27 ft, y: 70 ft, sag: 28 ft, conductor: phase, bundle: { count: 2, spacing: 18 in } }
  # A segmented shield wire is cut into insulated lengths, and counts in the capacitance only.
  - { phase: earth, x: -17 ft, y: 95 ft, sag: 20 ft, conductor: shield, segmented: true }
  - { phase: earth, x: 17 ft, y: 95 ft, sag: 20 ft, conductor: shield, segmented: true }

receiving: { voltage: 345 kV, power: 450 MW, power_factor: 0.98 lagging }

surge:                              # closing onto the open line at the crest of phase a
  source: { energise: 345 kV, angle: 90 deg, inductance: 40 mH }
  end: open
  duration: 25 ms
