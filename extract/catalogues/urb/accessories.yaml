# A sleeve's bore is taken from its number, because the printed one has slipped against the rows.
sections:
  - name: snap rings and their numbers
    table: accessory
    start: '^Outer diameter D D 2 max\.'
    tables: 1
    repeats: true
    values: {kind: snap_ring}
    scale: {mass_kg: 0.001}
    # 22 | 24,8 | 20,5 | -0,3 | 25 | 2 | 0,7 | 2 | 0,2 | 0,812 | SR22
    columns: bearing_outside_diameter_mm outside_diameter_mm bore_mm _ _ _ width_mm _ _ mass_kg designation
  - name: adapter sleeves
    table: accessory
    start: ['^#* ?Adapter and Withdrawal Sleeves$', '^#* ?Adapter Sleeves$', '^Shaft .* Designation']
    ditto: shaft_mm
    patterns: {designation: 'O?H ?\d[^\t]*'}
    columns:
      # 17 | 20 | 32 | 24 | H 204 | 0,04
      - shaft_mm _ outside_diameter_mm width_mm designation mass_kg
      - _? outside_diameter_mm width_mm designation mass_kg
    repairs: [{printed: '^95\t(?=140\t)', right: '95\t105\t', evidence: the cell of the bore stands a row too high.}]
    # 17 | M 20 X 1 | 7 | - | - | - | KM 4 | MB 4
    facing: _? thread _*4 lock_nut lock_washer
  - name: withdrawal sleeves
    table: accessory
    start: '^#* ?Withdrawal Sleeves$'
    ditto: shaft_mm
    columns:
      # 35 | 40 | M 45 X 1,5 | 6 | - | 29 | 32 | AH 308 | 0,09 | KM 9
      - shaft_mm _ thread _ _ width_mm _ designation mass_kg lock_nut
      - _? thread _ _ width_mm _ designation mass_kg lock_nut
