layouts:
  # Three lines to a range, of which the first holds the deviations, after the bearing's own tolerance.
  # 3 | 6 | -8 | 0 | a) | -10 | -18 | -4 | -12 | -4 | -9 | 0 | -18 | 0 | -8 | 0 | -5 | +3 | -2
  shafts:
    table: fit
    columns: [range, skip 2, zones]
    skip: {'^([bc]\) |[-+]|0 )': the theoretical and probable interference that follow from the deviations}
  unit-shafts: {table: fit, tables: 1}

sections:
  # Axial displacement of inner ring on shaft not necessary | Tension pulleys, sheaves | h6
  - name: recommended-shafts
    table: fit_recommendation
    start: '^Radial bearings with cylindrical core'
    # The cases for thrust bearings that follow are merged into one another.
    end: '^Thrust bearings Axial loads'
    seat: shaft
    cases:
      - {at: '^Easy axial displacement', ring_load: stationary, load_case: inner ring must slide easily}
      - {at: '^Axial displacement of inner ring on shaft not', ring_load: stationary, load_case: inner ring need not slide}
      - &sized
        at: '^Light and variable loads'
        sizes:
          - [deep_groove_ball, angular_contact_ball, four_point_ball, self_aligning_ball]
          - [cylindrical_roller, needle_roller, tapered_roller]
          - [spherical_roller]
        ring_load: rotating
        load_level: light
        load_case: light or variable load
      - {<<: *sized, at: '^Normal and heavy loads', load_level: [normal, heavy], load_case: P/C above 0.06}
      - {<<: *sized, at: '^Heavy loads and shock loads', load_level: heavy, load_case: P/C above 0.12 with shocks}
      - {<<: *sized, at: '^High running accuracy', variant: high accuracy, load_case: P/C below 0.06}
      - {at: '≤250 >250 .* j6 js6', ring_load: axial_only, load_case: axial load, up_to_mm: 250, zone: j6}
      - {at: '≤250 >250 .* j6 js6', ring_load: axial_only, load_case: axial load, over_mm: 250, zone: js6}
      - {at: '^Tapered bore bearings with withdrawal', variant: sleeve, load_case: adapter or withdrawal sleeve}
  - {name: fit-shafts, like: shafts, start: 'Shaft fits$'}

  # Normal and heavy loads ( P > 0,06C ) | Ball bearing wheel hubs, connecting rod bearings, crane traveling ...
  - name: recommended-housings
    table: fit_recommendation
    start: '^Rotating outer ring load'
    # The cases for thrust bearings that follow are merged into one another.
    end: '^Thrust bearings Operating conditions'
    seat: housing
    cases:
      - {at: '^Heavy loads on bearings in thin', ring_load: rotating, load_level: heavy, load_case: P/C above 0.12 with shocks or a thin-walled housing}
      - {at: '^Normal and heavy loads', ring_load: rotating, load_level: [normal, heavy], load_case: P/C above 0.06}
      - {at: '^Light and variable loads', ring_load: rotating, load_level: light, load_case: P/C up to 0.06}
      - {at: '^Heavy shock loads', ring_load: indeterminate, load_level: heavy, load_case: heavy shocks}
      - {at: '^Normal and heavy loads', ring_load: indeterminate, load_level: [normal, heavy], load_case: outer ring need not slide}
      - {at: '^Light and normal loads Desirable', ring_load: indeterminate, load_level: [light, normal], load_case: outer ring should slide}
      - {at: '^Loads of all kinds', ring_load: stationary, load_case: general use}
      - {at: '^Light and normal loads with simple', ring_load: stationary, load_level: [light, normal], load_case: simple operating conditions}
      - {at: '^Heat conduction through shaft', ring_load: stationary, variant: hot shaft, load_case: heat comes through the shaft}
      - {at: 'D≤125 D>125 M6 N6', variant: high accuracy, load_case: high stiffness under variable load, up_to_mm: 125, zone: M6}
      - {at: 'D≤125 D>125 M6 N6', variant: high accuracy, load_case: high stiffness under variable load, over_mm: 125, zone: N6}
      - {at: '^Light loads, indeterminate', variant: high accuracy, ring_load: indeterminate, load_level: light, load_case: light load}
      - {at: '^Desirable outer ring displacement', variant: high accuracy, load_case: outer ring should slide}
      - {at: '^Quiet running', variant: high accuracy, load_case: quiet running}
  - {name: fit-housings, like: shafts, start: 'Housing fits$', end: '^Surface roughness of bearing seating', limits: lower upper}
  - name: seat-finish
    table: seat_finish
    start: '^Shaft and housing mounting surfaces roughness'
    end: '^Table 4\.6'
    values: {feature: roughness}
    rewrite: {' \(N\d\)': ''}
    skip: {'^≤': column headings}
    cases:
      - {at: '^P0, P6X and P6', values: {tolerance_class: [P0, P6X, P6]}}
      - {at: '^P5, SP and P4', values: {tolerance_class: [P5, SP, P4]}}
      - {at: '^P2 and UP', values: {tolerance_class: [P2, UP]}}
    variants:
      shaft: {seat: shaft, up_to_mm: 80}
      large_shaft: {seat: shaft, over_mm: 80, up_to_mm: 500}
      housing: {seat: housing, up_to_mm: 80}
      large_housing: {seat: housing, over_mm: 80, up_to_mm: 500}
    # P0, P6X and P6 | 0,8 (N6) | 1,6 (N7) | 0,8 (N6) | 1,6 (N7)
    columns: _ max_um@shaft max_um@large_shaft max_um@housing max_um@large_housing

  - name: drive-up-self-aligning
    table: drive_up
    start: '^Values for self-aligning ball bearings radical clearance'
    tables: 1
    bearing_type: self_aligning_ball
    unit: mm
    # The second pair of drive-ups has lost its heading.
    # 20 | 30 | 0,005 | 0,010 | 0,22 | 0,23 | 0,23 | 0,24 | 0,01 | 0,02
    columns: [range, 'reduction 1:12/shaft', skip 2, residual_cn residual_c3]
  - name: drive-up-spherical
    table: drive_up
    start: '^Values for spherical roller bearings radical clearance'
    tables: 1
    bearing_type: spherical_roller
    unit: mm
    # The second pair is headed 1:30 like the fourth, but its figures are those of a 1:12 taper.
    # 80 | 100 | 0,045 | 0,06 | 0,7 | 0,9 | 0,75 | 1 | 1,7 | 2,2 | 1,8 | 2,4 | 0,035 | 0,05 | 0,08
    columns: [range, 'reduction 1:12/shaft 1:12/sleeve 1:30/shaft 1:30/sleeve residual_cn residual_c3 residual_c4']

  # Shaft washer | h6 | -
  - name: recommended-roller-thrust-seats
    table: fit_recommendation
    start: '^Centred at Tolerance field'
    end: '^(?!Shaft|Cylindrical roller and cage|Housing washer)'
    bearing_types: cylindrical_roller_thrust
    cases:
      - &cage {at: 'cage thrust assembly h8 H9', variant: cage assembly, ring_load: axial_only, load_case: centred on this seat, zone: h8}
      - {<<: *cage, zone: H9}
      - {at: '^Shaft washer h6', ring_load: axial_only, load_case: axial load, zone: h6}
      - {at: '^Housing washer - H7', ring_load: axial_only, load_case: axial load, zone: H7}
  # over | incl. | h9 | h8 | h7 | J6
  - name: recommended-unit-shafts
    table: fit_recommendation
    start: '^Shaft tolerances for clearance fit'
    bearing_types: insert_ball
    cases:
      - {at: &by-speed '^over incl\. h9 h8 h7 J6', load_case: low speed, zone: h9}
      - {at: *by-speed, load_case: medium speed, zone: h8}
      - {at: *by-speed, load_case: rather high speed, zone: h7}
      - {at: *by-speed, load_case: high speed, zone: j6}
  # These headers print J6 for j6, and m6 and m7 twice; the figures of the second pair are those of n6 and n7.
  # 18 | 30 | 0 | -52 | 0 | -33 | 0 | -21 | +9 | -4
  - {name: fit-unit-shafts-loose, like: unit-shafts, start: '^mm max\. min\.', columns: [range, h9 h8 h7 j6]}
  # 18 | 30 | +21 | +8 | +29 | +8 | +28 | +15 | +36 | +15
  - {name: fit-unit-shafts-tight, like: unit-shafts, start: '^Shaft tolerances for interference fit', columns: [range, m6 m7 n6 n7]}
  # 18 | 30 | 0 | -52 | 0 | -84
  - {name: fit-unit-shafts-sleeve, like: unit-shafts, start: '^Shaft tolerances for bearing with tapered bore', columns: [range, zones]}
  # Since Support rollers usually have point loaded inner rings, their shaft may be rather loose (i.e. ...
  - name: recommended-track-roller-shafts
    table: fit_recommendation
    start: '^Since Support rollers usually have point loaded'
    end: '.'
    bearing_types: track_roller
    cases:
      - &point-load {at: 'g6, h6 or j6', ring_load: stationary, load_case: point load on the inner ring, zone: g6}
      - {<<: *point-load, zone: h6}
      - {<<: *point-load, zone: j6}

corrections:
  - &lost-sign
    section: fit-housings
    row: {zone: G7, over_mm: 30}
    field: lower_um
    printed: -9
    right: 9
    evidence: G6 beside it has the same lower deviation with a plus sign, and only that gives the width IT7.
  - {<<: *lost-sign, row: {zone: G7, over_mm: 250}, printed: -17, right: 17}
