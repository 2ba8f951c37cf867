# Several publications print the same tables. Older symbols are stored under the usual ones: Vdsp as Vdp.
layouts:
  tolerance: {table: tolerance, notation: space_thousands, tables: 1, skip: {'(?i)^class': column headings}}
  radial-tolerance: {like: tolerance, family: radial}
  tapered-tolerance: {like: tolerance, family: tapered_metric}
  thrust-tolerance: {like: tolerance, family: thrust}
  # The inch and J series limit every single diameter, and so the mean one, under which it is stored.
  inch-tolerance: {like: tolerance, family: tapered_inch}
  j-series-tolerance: {like: tapered-tolerance, variant: J series}

  multi-row-inner:
    like: tapered-tolerance
    variant: multi-row
    tolerance_class: P0
    columns: [range, dmp, Vdp, Vdmp, Kia, Bs+Cs, Ts (double-row), Ts+Ws (four-row)]
  multi-row-outer: {like: multi-row-inner, columns: [range, Dmp, VDp, VDmp, Kea]}
  inch-bore: {like: inch-tolerance, columns: [range, dmp 4 2 3 0]}
  inch-outside: {like: inch-tolerance, columns: [range, Dmp 4 2 3 0]}
  inch-runout: {like: inch-tolerance, columns: [range, Kia+Kea 4 2 3 0]}
  inch-width: {like: inch-tolerance, columns: [range, outside_range, Ts 4 2 3 0]}
  inch-four-row-width: {like: inch-tolerance, variant: four-row, columns: [skip 2, Ts+Ws 4 2 3 0]}
  j-series-inner: {like: j-series-tolerance, columns: [range, dmp PK PN PC PB, Bs PK PN PC PB, Ts PK PN PC PB, skip 2]}
  spherical-thrust-shaft-washer: {like: thrust-tolerance, variant: spherical roller, tolerance_class: P0, columns: [range, dmp, Vdp, Sd, Ts]}
  spherical-thrust-housing-washer: {like: spherical-thrust-shaft-washer, columns: [range, Dmp]}
  # The washers of roller thrust bearings have the ordinary limits of ISO 199. Some printings repeat their last columns.
  roller-thrust: {like: thrust-tolerance, unit: mm}
  roller-thrust-shaft-washer:
    like: roller-thrust
    columns: [range, dmp P0, Vdp P0, Si P0, dmp P6, Vdp P6, Si P6, dmp P5, Vdp P5, Si P5, rest]
  roller-thrust-housing-washer:
    like: roller-thrust
    columns: [range, Dmp P0, VDp P0, Dmp P6, VDp P6, Dmp P5, VDp P5, rest]
  tapered-bore-1-12: {like: radial-tolerance, variant: 'tapered bore 1:12', tolerance_class: P0, columns: [range, dmp, d1mp-dmp, Vdp]}
  tapered-bore-1-30: {like: tapered-bore-1-12, variant: 'tapered bore 1:30'}
  roller-set: {like: radial-tolerance, variant: interchangeable cylindrical roller, columns: [range, Fw, Ew]}

  clearance: {table: clearance, notation: space_thousands, tables: 1, columns: [range, C2 CN C3 C4 C5]}
  matched-pair-clearance:
    like: clearance
    bearing_type: angular_contact_ball
    direction: axial
    columns: [range, C2 CN (matched pair 15°), C2 CN C3 C4 (matched pair 30°)]
  steep-matched-pair-clearance: {like: matched-pair-clearance, columns: [range, C2 CN C3 C4 (matched pair 40°)]}
  non-interchangeable-clearance:
    like: clearance
    bearing_type: cylindrical_roller
    bore_form: tapered
    columns: [range, C9NA C1NA C2NA CNNA C3NA C4NA C5NA]
  spherical-clearance: {like: clearance, bearing_type: spherical_roller}
  tapered-roller-clearance: {like: clearance, bearing_type: tapered_roller, columns: [range, C1 C2 CN C3 C4]}
  needle-clearance:
    like: clearance
    bearing_type: needle_roller
    unit: mm
    limits: upper lower
    columns: [range, C2 CN C3 C4]
    skip: {'\d\.\d{4}': the line above again in inches}

  fit: {table: fit, notation: space_thousands, tables: 1, columns: [range, {read: zones, one_cell: true}]}
  # On a right-hand page the range comes last. It is the finer one of the r zones; the others hold for the main step.
  tight-shafts:
    like: fit
    columns:
      - {read: k5 k6 k7 m5 m6 m7 n5 n6 p6, optional: true, main_step: true}
      - r6 r7
      - range
      - {read: skip 2, optional: true}
  needle-fits: {table: fit, unit: mm, columns: [range, zones], end: '^ISO Tolerances for Holes - inch'}
  roll-neck-fits: {like: fit, zones_in_rows: true, columns: [range, skip 2, zones]}

  # The labels of merged cells have slipped by some rows in the text, so a case is known by its own wording.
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
