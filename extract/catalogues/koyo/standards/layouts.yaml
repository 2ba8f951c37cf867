# Several publications print the same tables. Older symbols are stored under the usual ones: Vdsp as Vdp.
layouts:
  tolerance: {table: tolerance, notation: space_thousands, tables: 1, skip: {'(?i)^class': column headings}}
  radial-tolerance: {like: tolerance, family: radial}
  tapered-tolerance: {like: tolerance, family: tapered_metric}
  thrust-tolerance: {like: tolerance, family: thrust}
  # The inch and J series limit every single diameter, and so the mean one, under which it is stored.
  inch-tolerance: {like: tolerance, family: tapered_inch}
  j-series-tolerance: {like: tapered-tolerance, variant: J series}

  # 180 | 250 | 0 | -30 | 30 | 23 | 50 | 0 | -300 | +600 | -600 | +750 | -750
  multi-row-inner:
    like: tapered-tolerance
    variant: multi-row
    tolerance_class: P0
    columns: [range, dmp, Vdp, Vdmp, Kia, Bs+Cs, Ts (double-row), Ts+Ws (four-row)]
  # 180 | 250 | 0 | -30 | 30 | 23 | 50
  multi-row-outer: {like: multi-row-inner, columns: [range, Dmp, VDp, VDmp, Kea]}
  # 76.2 (3.0) | 266.7 (10.5) | + 25 | 0 | +25 | 0 | +13 | 0 | +13 | 0
  inch-bore: {like: inch-tolerance, columns: [range, dmp 4 2 3 0]}
  # 266.7 (10.5) | 304.8 (12.0) | + 25 | 0 | +25 | 0 | +13 | 0 | +13 | 0
  inch-outside: {like: inch-tolerance, columns: [range, Dmp 4 2 3 0]}
  # 266.7 (10.5) | 304.8 (12.0) | 51 | 38 | 8 | 4
  inch-runout: {like: inch-tolerance, columns: [range, Kia+Kea 4 2 3 0]}
  # 101.6 (4.0) | 266.7 (10.5) | - | - | + 711 | - 508 | + 406 | - 203 | + 406 | - 406 | + 406 | - 406
  inch-width: {like: inch-tolerance, columns: [range, outside_range, Ts 4 2 3 0]}
  # Four-row | Total dimensional range | - | - | +1 524 | -1 524 | +1 524 | -1 524 | +1 524 | -1 524 | +1 524 ...
  inch-four-row-width: {like: inch-tolerance, variant: four-row, columns: [skip 2, Ts+Ws 4 2 3 0]}
  # 120 | 180 | 0 | -25 | 0 | -25 | 0 | -18 | 0 | -13 | 0 | -200 | 0 | -50 | 0 | -300 | 0 | -300 | +350 | -250 ...
  j-series-inner: {like: j-series-tolerance, columns: [range, dmp PK PN PC PB, Bs PK PN PC PB, Ts PK PN PC PB, skip 2]}
  # 120 | 180 | 0 | -25 | 19 | 30 | +250 | -250
  spherical-thrust-shaft-washer: {like: thrust-tolerance, variant: spherical roller, tolerance_class: P0, columns: [range, dmp, Vdp, Sd, Ts]}
  # 180 | 250 | 0 | -30
  spherical-thrust-housing-washer: {like: spherical-thrust-shaft-washer, columns: [range, Dmp]}
  # The washers of roller thrust bearings have the ordinary limits of ISO 199. Some printings repeat their last columns.
  roller-thrust: {like: thrust-tolerance, unit: mm}
  # 50.000 | 80.000 | 0.000 | -0.015 | 0.011 | 0.010 | 0.000 | -0.015 | 0.011 | 0.007 | 0.000 | -0.015 | 0.011 ...
  roller-thrust-shaft-washer:
    like: roller-thrust
    columns: [range, dmp P0, Vdp P0, Si P0, dmp P6, Vdp P6, Si P6, dmp P5, Vdp P5, Si P5, rest]
  # 120.000 | 180.000 | 0.000 | -0.025 | 0.019 | 0.000 | -0.025 | 0.019 | 0.000 | -0.025 | 0.019 | 0.000 ...
  roller-thrust-housing-washer:
    like: roller-thrust
    columns: [range, Dmp P0, VDp P0, Dmp P6, VDp P6, Dmp P5, VDp P5, rest]
  # 50 | 80 | +46 | 0 | +30 | 0 | 19
  tapered-bore-1-12: {like: radial-tolerance, variant: 'tapered bore 1:12', tolerance_class: P0, columns: [range, dmp, d1mp-dmp, Vdp]}
  tapered-bore-1-30: {like: tapered-bore-1-12, variant: 'tapered bore 1:30'}
  # 120 | 200 | + 25 | 0 | 0 | - 25
  roller-set: {like: radial-tolerance, variant: interchangeable cylindrical roller, columns: [range, Fw, Ew]}

  # 100 | 120 | 2 | 20 | 15 | 41 | 36 | 66 | 61 | 97 | 90 | 140
  clearance: {table: clearance, notation: space_thousands, tables: 1, columns: [range, C2 CN C3 C4 C5]}
  # 100 | 120 | 40 | 65 | 100 | 125 | 12 | 37 | 65 | 90 | 100 | 125 | 150 | 175
  matched-pair-clearance:
    like: clearance
    bearing_type: angular_contact_ball
    direction: axial
    columns: [range, C2 CN (matched pair 15°), C2 CN C3 C4 (matched pair 30°)]
  # 100 | 120 | 6 | 25 | 25 | 50 | 60 | 85 | 100 | 125
  steep-matched-pair-clearance: {like: matched-pair-clearance, columns: [range, C2 CN C3 C4 (matched pair 40°)]}
  # 100 | 120 | 10 | 25 | 25 | 50 | 50 | 80 | 95 | 120 | 120 | 145 | 145 | 170 | 205 | 230
  non-interchangeable-clearance:
    like: clearance
    bearing_type: cylindrical_roller
    bore_form: tapered
    columns: [range, C9NA C1NA C2NA CNNA C3NA C4NA C5NA]
  spherical-clearance: {like: clearance, bearing_type: spherical_roller}
  # 100 | 120 | 0 | 25 | 25 | 50 | 50 | 80 | 80 | 110 | 110 | 150
  tapered-roller-clearance: {like: clearance, bearing_type: tapered_roller, columns: [range, C1 C2 CN C3 C4]}
  # 30.000 | 40.000 | 0.030 | 0.005 | 0.050 | 0.025 | 0.070 | 0.045 | 0.085 | 0.060
  needle-clearance:
    like: clearance
    bearing_type: needle_roller
    unit: mm
    limits: upper lower
    columns: [range, C2 CN C3 C4]
    skip: {'\d\.\d{4}': the line above again in inches}

  # 6 | 10 | -40 -49 | -25 -34 | -13 -22 | -5 -11 | -5 -14 | 0 -6 | 0 -9 | 0 -15 | 0 -22 | 0 -36 | 0 -58 | ± 3 ...
  fit: {table: fit, notation: space_thousands, tables: 1, columns: [range, {read: zones, one_cell: true}]}
  # On a right-hand page the range comes last. It is the finer one of the r zones; the others hold for the main step.
  # + 7 + 1 | +10 + 1 | +16 + 1 | +12 + 6 | +15 + 6 | + 21 + 6 | +16 +10 | + 19 + 10 | + 24 + 15 | + 28 + 19 ...
  tight-shafts:
    like: fit
    columns:
      - {read: k5 k6 k7 m5 m6 m7 n5 n6 p6, optional: true, main_step: true}
      - r6 r7
      - range
      - {read: skip 2, optional: true}
  # 6 | 10 | 0.208 | 0.150 | 0.240 | 0.150 | 0.300 | 0.150 | 0.116 | 0.080 | 0.138 | 0.080 | 0.170 | 0.080
  needle-fits: {table: fit, unit: mm, columns: [range, zones], end: '^ISO Tolerances for Holes - inch'}
  # 120 | 180 | 0 | -25 | +68 | +43 (p6) | 150 | 180 | 0 | -25 | +40 | 0 (H7)
  roll-neck-fits: {like: fit, zones_in_rows: true, columns: [range, skip 2, zones]}

  # The labels of merged cells have slipped by some rows in the text, so a case is known by its own wording.
  # 100 200 | 40 140 | - - | k 6
  radial-shaft-cases:
    table: fit_recommendation
    seat: shaft
    sizes:
      - [deep_groove_ball, angular_contact_ball, four_point_ball, self_aligning_ball]
      - [cylindrical_roller, tapered_roller]
      - [spherical_roller]
    cases:
      - {at: 'Light load or fluctuating load', ring_load: [rotating, indeterminate], load_level: light, load_case: light or variable load}
      - {at: 'Normal load', ring_load: [rotating, indeterminate], load_level: normal, load_case: normal load}
      - {at: 'Heavy load or impact load', ring_load: [rotating, indeterminate], load_level: heavy, load_case: heavy load or shocks}
      - {at: 'needs to move smoothly', sizes: [], ring_load: stationary, load_case: inner ring must slide easily}
      - {at: 'h 6 .* Tension pulleys', sizes: [], ring_load: stationary, load_case: inner ring need not slide}
      - {at: '^Central axial load only', sizes: [], ring_load: axial_only, load_case: axial load}
      - {at: '^All loads', sizes: [], variant: sleeve, load_case: adapter or withdrawal sleeve}
  # Light or normal load | Easily displaceable | H 8 | -
  radial-housing-cases:
    table: fit_recommendation
    seat: housing
    cases:
      - {at: 'All load types', ring_load: stationary, load_case: general use}
      - {at: 'H 8 -', ring_load: stationary, load_level: [light, normal], load_case: light or normal load}
      - {at: 'High temperature at shaft', ring_load: stationary, variant: hot shaft, load_case: heat comes through the shaft}
      - {at: 'K 6 Mainly applied to roller', variant: high accuracy, load_level: [light, normal], load_case: outer ring need not slide}
      - {at: 'JS 6 Mainly applied to ball', variant: high accuracy, load_level: [light, normal], load_case: outer ring should slide}
      - {at: 'Requiring low-noise rotation', variant: high accuracy, load_case: quiet running}
      - {at: 'Light or normal load Normally displaceable', ring_load: indeterminate, load_level: [light, normal], load_case: outer ring should slide}
      - {at: 'Normal or heavy load Not displaceable in', ring_load: indeterminate, load_level: [normal, heavy], load_case: outer ring need not slide}
      - {at: 'High impact load', ring_load: indeterminate, load_level: heavy, load_case: heavy shocks}
      - {at: 'Light or fluctuating load', ring_load: rotating, load_level: light, load_case: light or variable load}
      - {at: 'Normal or heavy load N 7', ring_load: rotating, load_level: [normal, heavy], load_case: normal to heavy load}
      - {at: 'Thin section housing', ring_load: rotating, load_level: heavy, load_case: heavy load or shocks in a thin-walled housing}
  # 120 | 500 | n 6
  j-series-shaft-cases:
    table: fit_recommendation
    seat: shaft
    variant: J series
    sizes: [tapered_roller]
    # The label of the last case has slipped down from the row with n 6.
    cases:
      - {at: 'Normal load', ring_load: rotating, load_level: normal, load_case: normal load}
      - {at: '^Heavy load', ring_load: rotating, load_level: heavy, load_case: heavy load or shocks or high speed}
      - {at: 'Normal load without impact', ring_load: stationary, load_level: normal, load_case: normal load without shocks}
      - {at: '^10 120 n 6', ring_load: stationary, load_level: heavy, load_case: heavy load or shocks or high speed}
