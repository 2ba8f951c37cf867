layouts:
  # Only the lower deviation is printed; the upper one is 0.
  radial: {table: tolerance, family: radial, limits: lower, tables: 1}
  # 10 | 18 | 0 | 9 | 3 | 18 | 11 | 25 | 18 | 33 | 25 | 45
  groups: {table: clearance, tables: 1, columns: [range, C2 CN C3 C4 C5]}
  # The figure after the range is the bearing's own tolerance. Figures ending in L or T are resulting fits.
  zones: {table: fit, tables: 1}

sections:
  # 10 | 18 | -8 | -7 | -5 | -4 | -2.5 | 20 | 20 | 5 | 2.5 | 1.5 | 10 | 7 | 4 | 2.5 | 1.5 | 7 | 3 | 1.5 | 7 | 3 ...
  - name: tolerance-radial-inner
    like: radial
    start: '^Bearing Bore .* Width Variation'
    columns: [range, dmp P0 P6 P5 P4 P2, VBs P0 P6 P5 P4 P2, Kia P0 P6 P5 P4 P2, Sd P5 P4 P2, Sia P5 P4 P2, Bs+Cs P0+P6 P5+P4+P2]
  # 30 | 50 | -11 | -9 | -7 | -6 | -4 | 20 | 5 | 2.5 | 1.5 | 20 | 10 | 7 | 5 | 2.5 | 8 | 5 | 2.5 | 8 | 4 | 1.5
  - name: tolerance-radial-outer
    like: radial
    start: '^Bearing O\.D\. .* Width Variation'
    columns: [range, Dmp P0 P6 P5 P4 P2, VCs P0+P6 P5 P4 P2, Kea P0 P6 P5 P4 P2, Sea P5 P4 P2, SD P5 P4 P2]

  # 30 | 40 | 15 | 30 | 45 | 60 | 80 | 100 | 25 | 35 | 50 | 65 | 85 | 105 | 20 | 25 | 15
  - name: clearance-spherical
    like: groups
    start: '^Bore \(nominal\) .* Tapered Bore'
    bearing_type: spherical_roller
    notation: comma_thousands
    limits: boundaries
    # The last three figures are part of the mounting table, which is read below.
    columns: [range, C2 CN C3 C4 C5, {read: C2 CN C3 C4 C5, bore_form: tapered}, skip 3]
  - {name: clearance-deep-groove, like: groups, start: '^Basic Bore Diameter', bearing_type: deep_groove_ball}
  # The header has lost the names of the groups; the figures are those of C2 to C5 in ISO 5753.
  - {name: clearance-cylindrical, like: groups, start: '^Cylindrical Roller Bearings Radial Internal', bearing_type: cylindrical_roller}

  # 6 | 10 | -8 | -13 -22 | 22L 5L | -5 -14 3T | 0 -9 8T | 0 -9 8T | 0 -6 6L | 6L 8T | +4 -2 12T | 2L 12T | +7 ...
  - name: fit-shafts-f-to-k
    like: zones
    start: '^Bearing Bore .* f6 g6 h6'
    columns:
      - range
      - skip
      - f6 g6 h6
      - skip 2  # h6 again
      - {read: h5, up_to_mm: 18}
      - j5 j6 k5
      - {read: k6, over_mm: 30, up_to_mm: 180}
  # 6 | 10 | -8 | +12 | +6 | 6T
  - name: fit-shafts-m-to-p
    like: zones
    start: '^Bearing Bore .* m5 m6 n6'
    # The columns of r6 and r7 are cut off.
    columns: [range, skip, m5, {read: m6, over_mm: 30}, {read: n6, over_mm: 50}, {read: p6, over_mm: 80}]
  # 18 | 30 | -9 | +20 | +41 | 20L | +7 | +28 | 7L | 0 | +33 | 0L | 0 | +21 | 0L | 0 | +13 | 0L | -5 | +8
  - name: fit-housings-f-to-j
    like: zones
    start: '^Bearing Bore .* F7 G7 H8'
    limits: lower upper
    # The columns of J7 and K6 are cut off.
    columns: [range, skip, F7 G7 H8 H7 H6 J6]
  # 18 | 30 | -9 | -15 +6 | 15T 15L | -17 -4 5L | 17T 9L | -21 0 2T | 21T 2T | -24 -11 2T | -28 -7 2L | 28T 2L ...
  - name: fit-housings-k-to-p
    like: zones
    start: '^Bearing O\.D\. .* K7 M6 M7'
    limits: lower upper
    columns: [range, skip, K7 M6 M7 N6 N7 P6 P7]

  # 0 | C | h6 | Inner ring does not need to be easily displaced 内圈不需容易位移 | Tension pulleys 张紧轮 | 0 | C | All ...
  - name: recommended-shafts
    table: fit_recommendation
    start: '^Ball Bearings \(For all nominal diameters\)'
    end: '^THRUST LOADS'
    seat: shaft
    bearing_types: &ball-and-cylindrical [deep_groove_ball, angular_contact_ball, self_aligning_ball, cylindrical_roller]
    cases:
      - {at: 'Inner ring to be easily displaced', ring_load: stationary, load_case: inner ring must slide easily}
      - {at: 'Inner ring does not need', ring_load: stationary, load_case: inner ring need not slide}
      # The ranges and zones of the roller bearings are stacked in two cells, four of each.
      - &ball
        at: '0\.07C j6 Light loads'
        zone: j6
        ring_load: [rotating, indeterminate]
        bearing_types: [deep_groove_ball, angular_contact_ball, self_aligning_ball]
        load_level: light
        load_case: P/C up to 0.07
      - &light
        at: '0\.08C 100 140 140 320 320 500 500 - k6 m6 n6 p6'
        ring_load: [rotating, indeterminate]
        bearing_types: cylindrical_roller
        load_level: light
        load_case: P/C up to 0.08
        over_mm: 100
        up_to_mm: 140
        zone: k6
      - {<<: *light, over_mm: 140, up_to_mm: 320, zone: m6}
      - {<<: *light, over_mm: 320, up_to_mm: 500, zone: n6}
      - {<<: *light, over_mm: 500, up_to_mm: null, zone: p6}
      - {<<: *ball, at: '0\.15C k5 Normal loads', zone: k5, load_level: normal, load_case: P/C from 0.07 to 0.15}
      - &normal
        <<: *light
        at: '0\.18C 100 140 140 320 320 500 500 - m6 n6 p6 r6'
        load_level: normal
        load_case: P/C from 0.08 to 0.18
        zone: m6
      - {<<: *normal, over_mm: 140, up_to_mm: 320, zone: n6}
      - {<<: *normal, over_mm: 320, up_to_mm: 500, zone: p6}
      - {<<: *normal, over_mm: 500, up_to_mm: null, zone: r6}
      - {<<: *ball, at: '0\.15C C m5 Heavy loads', zone: m5, load_level: heavy, load_case: P/C above 0.15 or shocks}
      - &heavy
        <<: *light
        at: '0\.18C C 100 140 140 320 320 500 500 - n6 p6 r6 r7'
        load_level: heavy
        load_case: P/C above 0.18 or shocks
        zone: n6
      - {<<: *heavy, over_mm: 140, up_to_mm: 320, zone: p6}
      - {<<: *heavy, over_mm: 320, up_to_mm: 500, zone: r6}
      - {<<: *heavy, over_mm: 500, up_to_mm: null, zone: r7}
  # Normal to heavy loads 一般到重负荷 | Wheel hubs (ball bearings), Crank bearings 车毂(球轴承)、曲柄轴承 | N6 | No 无需
  - name: recommended-housings
    table: fit_recommendation
    start: '^OUTER RING ROTATING'
    seat: housing
    bearing_types: *ball-and-cylindrical
    cases:
      - {at: '^Heavy loads with thin-wall', ring_load: rotating, load_level: heavy, load_case: heavy load in a thin-walled housing}
      - {at: '^Normal to heavy loads', ring_load: rotating, load_level: [normal, heavy], load_case: normal to heavy load}
      # The load cell is empty; the spherical roller table gives these examples under light loads.
      - {at: '^Conveyor rollers', ring_load: rotating, load_level: light, load_case: conveyor rollers and sheaves}
      - {at: '^Heavy shock loads', ring_load: indeterminate, load_level: heavy, load_case: heavy shocks}
      - {at: '^Normal to heavy loads axial', ring_load: indeterminate, load_level: [normal, heavy], load_case: outer ring need not slide}
      - {at: '^Light to normal loads axial', ring_load: indeterminate, load_level: [light, normal], load_case: outer ring should slide}
      - {at: '^Shock loads, temporary', ring_load: stationary, variant: shocks, load_case: shocks with spells of no load}
      - {at: '^All loads .* One-piece', ring_load: stationary, load_case: one-piece housing}
      - {at: '^Radially split housing', ring_load: stationary, load_case: split housing}
      - {at: '^Heat supplied through shaft', ring_load: stationary, variant: hot shaft, load_case: heat comes through the shaft}
  # Inner ring not to be easily displaced on the shaft 内圈不需要在轴上位移 | Tension pulleys and rope sheaves 张紧轮和滑轮 | h6
  - name: recommended-shafts-spherical
    table: fit_recommendation
    start: '^BEARINGS WITH STRAIGHT BORE'
    seat: shaft
    bearing_types: spherical_roller
    # The row for light loads has lost its zones, and that for very heavy loads its sizes.
    cases:
      - {at: 'Inner ring to be easily displaced', ring_load: stationary, load_case: inner ring must slide easily}
      - {at: 'Inner ring not to be easily', ring_load: stationary, load_case: inner ring need not slide}
      - &spherical
        at: '18 65 100 140 280 500 and up 65 100 140 280 500 and up m5 m6 n6 p6 r6 r7'
        ring_load: [rotating, indeterminate]
        load_level: [normal, heavy]
        load_case: P/C from 0.07 to 0.25
        over_mm: 18
        up_to_mm: 65
        zone: m5
      - {<<: *spherical, over_mm: 65, up_to_mm: 100, zone: m6}
      - {<<: *spherical, over_mm: 100, up_to_mm: 140, zone: n6}
      - {<<: *spherical, over_mm: 140, up_to_mm: 280, zone: p6}
      - {<<: *spherical, over_mm: 280, up_to_mm: 500, zone: r6}
      - {<<: *spherical, over_mm: 500, up_to_mm: null, zone: r7}
  # Heavy loads on bearings in thin walled housings 薄壁外壳、重负荷轴承 | Supporting wheels in cranes, Wheel hubs, Crank ...
  - name: recommended-housings-spherical
    table: fit_recommendation
    start: '^Conditions .* Examples .* Tolerance Symbol'
    end: 'Applications requiring particular accuracy'
    seat: housing
    bearing_types: spherical_roller
    # Merged cells have lost which of the rows with K7 and J7 they belong to.
    skip: {'^Split or One piece|^Stationary outer ring load': a row whose zone belongs to a neighbouring row}
    cases:
      - {at: 'Variable load direction', ring_load: rotating, variant: eccentric shaft, load_case: variable direction of load}
      - {at: '^Heavy loads on bearings in thin', ring_load: rotating, load_level: heavy, load_case: heavy load in a thin-walled housing}
      - {at: '^Normal and heavy loads', ring_load: rotating, load_level: [normal, heavy], load_case: normal to heavy load}
      - {at: '^Light and variable loads', ring_load: rotating, load_level: light, load_case: light or variable load}
      - {at: '^All loads', ring_load: stationary, load_case: general use}
      - {at: '^Normal and light loads', ring_load: stationary, load_level: [light, normal], load_case: simple operating conditions}
      - {at: '^Heat supplied', ring_load: stationary, variant: hot shaft, load_case: heat comes through the shaft}

  - name: seat-roughness
    table: seat_finish
    start: '^Table 1 Roughness of Shaft and Housing'
    tables: 1
    patterns: {tolerance_class: 'P\d'}
    variants: {small: {up_to_mm: 80}, large: {over_mm: 80, up_to_mm: 500}}
    skip: {'^-80 ': column headings}
    cases:
      - {at: '^Shaft \S+ P0', values: {seat: shaft, feature: roughness}}
      - {at: '^Housing', values: {seat: housing, feature: roughness}}
      - {at: '^Face of Shoulder', values: {seat: [shaft, housing], feature: shoulder_roughness}}
    # Shaft 轴颈 | P0 | IT6 | 1 | 1.60
    columns: _? tolerance_class _? max_um@small max_um@large
  - name: seat-finish
    table: seat_finish
    start: '^Table 2 Tolerance of Shaft and Housing'
    tables: 1
    variants:
      shaft_P0: {seat: shaft, feature: cylindricity, tolerance_class: P0}
      shaft_P6: {seat: shaft, feature: cylindricity, tolerance_class: P6}
      shaft_P5: {seat: shaft, feature: cylindricity, tolerance_class: P5}
      shaft_P4: {seat: shaft, feature: cylindricity, tolerance_class: P4}
      bore_P0: {seat: housing, feature: cylindricity, tolerance_class: P0}
      bore_P6: {seat: housing, feature: cylindricity, tolerance_class: P6}
      bore_P5: {seat: housing, feature: cylindricity, tolerance_class: P5}
      bore_P4: {seat: housing, feature: cylindricity, tolerance_class: P4}
      shoulder_P0: {seat: shaft, feature: shoulder_runout, tolerance_class: P0}
      shoulder_P6: {seat: shaft, feature: shoulder_runout, tolerance_class: P6}
      shoulder_P5: {seat: shaft, feature: shoulder_runout, tolerance_class: P5}
      shoulder_P4: {seat: shaft, feature: shoulder_runout, tolerance_class: P4}
      step_P0: {seat: housing, feature: shoulder_runout, tolerance_class: P0}
      step_P6: {seat: housing, feature: shoulder_runout, tolerance_class: P6}
      step_P5: {seat: housing, feature: shoulder_runout, tolerance_class: P5}
      step_P4: {seat: housing, feature: shoulder_runout, tolerance_class: P4}
    # 6 | 10 | 2.5 | 1.5 | 1 | 0.6 | 4 | 2.5 | 1.5 | 1 | 6 | 4 | 2.5 | 1.5 | 10 | 6 | 4 | 2.5
    columns: over_mm? up_to_mm
      max_um@shaft_P0 max_um@shaft_P6 max_um@shaft_P5 max_um@shaft_P4
      max_um@bore_P0 max_um@bore_P6 max_um@bore_P5 max_um@bore_P4
      max_um@shoulder_P0 max_um@shoulder_P6 max_um@shoulder_P5 max_um@shoulder_P4
      max_um@step_P0 max_um@step_P6 max_um@step_P5 max_um@step_P4

  # 40 | 50 | 25 | 30 | 20 | 30 | 51
  - name: drive-up-spherical
    table: drive_up
    start: '^Bearing Bore .* Recommended Reduction of RIC'
    tables: 1
    bearing_type: spherical_roller
    columns: [range, reduction residual_cn residual_c3 residual_c4]

  # 50 | 80 | 30 | 90 | 55 | 115 | 75 | 135
  - name: clearance-sl04
    like: groups
    start: ['^Internal clearance', 'd\(mm\) CN C3 C4']
    bearing_type: cylindrical_roller
    variant: full complement SL04
    columns: [range, CN C3 C4]

corrections:
  - section: fit-shafts-f-to-k
    row: {zone: k5, over_mm: 10}
    field: upper_um
    printed: 8
    right: 9
    evidence: the tightest fit beside it is 17 with a bore of -8, and IT5 is 8 here.
