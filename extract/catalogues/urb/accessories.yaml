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
  - &plummer-blocks
    name: plummer blocks SNU
    table: accessory
    start: ['^#* ?Plummer blocks$', '^Plummer block housing Housing size']
    # The two pages do not have the same rows, but the locating ring's number gives the diameter that both go by.
    rewrite: {'SR ?(\d+)x[^\t]+': '\1'}
    joined_on: bearing_outside_diameter_mm
    ditto: [designation, mass_kg]
    patterns: {designation: 'SNU? ?\d{3}(?:/FS)?', bearing: &bearing '\d{4,5} ?K?', second_bearing: *bearing, _sleeve: 'H ?\d+', _bolt: 'M\d+'}
    columns:
      # SNU 515-612 | SNU 515 | 1215 K | H 215 | SR 130x15,5 | 2 | U 515 | 517NA-515UA | 6,6
      - _? designation bearing second_bearing? _sleeve? bearing_outside_diameter_mm _*3 mass_kg
      # 2215 K | 22215 K | H 315 | SR 130x12,5 | 2
      - bearing second_bearing? _sleeve? bearing_outside_diameter_mm _
    # 65 | 130 | 280 | 80 | 30 | 56 | 80 | 115 | 154 | 230 | 87 | 95,5 | 5 | 18 | 24 | M16 | M12
    facing: _*0-2 bearing_outside_diameter_mm _*4 centre_height_mm _*2 bolt_spacing_mm _*5 _bolt*2
  - <<: *plummer-blocks
    name: plummer blocks SN
    start: ['^SNU \S+ SNU 23\d', '^d D B b G F A L H E']
    end: '^Shaft dia\. d optional'
    # 25 | 62 | 185 | 52 | 22 | 30 | 50 | 77 | 90 | 150 | 26,5 | 38 | 4 | 5,4 | 15 | 20 | M12 | M8
    facing: _? bearing_outside_diameter_mm _*4 centre_height_mm _*2 bolt_spacing_mm _*6 _bolt*2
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
