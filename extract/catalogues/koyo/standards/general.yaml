# B2001E-7. The text lacks its tables of radial tolerances and housing deviations; other publications have them.
sections:
  # The headers of the instrument bearings are scrambled after the diameters.
  # 10 18 | 0 | -5.1 | 0 | -2.5 | 0 | -5.1 | 0 | -2.5 | 2.5 | 1.3 | 2.5 | 1.3 | 3.8 | 2.5 | 1.3 | 7.6 | 2.5 ...
  - name: general-tolerance-instrument-inner
    like: radial-tolerance
    start: 'Table 7-4 Tolerances for measuring instrument'
    variant: instrument
    columns: [range, dmp 5P+7P 9P, ds 5P+7P 9P, rest]
    repairs: [{printed: '^- 18\t', right: '-\t10\t', evidence: the next range runs from 10 to 18.}]
  # 18 30 | 0 | -5.1 | 0 | -3.8 | 0 | -5.1 | +1 | -6.1 | 0 | -3.8 | 2.5 | 5.1 | 2 | 2.5 | 5.1 | 2 | 5.1 | 3.8 ...
  - name: general-tolerance-instrument-outer
    like: radial-tolerance
    start: '^\(2\) Outer ring'
    variant: instrument
    columns: [range, Dmp 5P+7P 9P, rest]
    repairs: [{printed: '^- 18\t', right: '-\t18\t', evidence: the dash is the open end of the range and no sign.}]
  # 10 | 18 | +200 | 0 | +100 | 0 | +200 | 0 | +200 | -200 | +200 | -200 | +100 | 0 | +50 | 0 | +100 | -100 ...
  - name: general-tolerance-tapered-width
    like: tapered-tolerance
    start: '^Table 7-5 \(2\) Tolerances'
    columns: [range, Ts P0 P6X P6 P5+P4 P2, T1s P0 P6X P5+P4 P2]
  # 10 | 18 | +100 | 0 | +50 | 0 | +100 | -100 | +100 | -100
  - {name: general-tolerance-tapered-outer-width, like: tapered-tolerance, start: 'effective outer ring width deviation', columns: [range, T2s P0 P6X P5+P4 P2]}
  - {name: general-tolerance-multi-row-inner, like: multi-row-inner, start: '^Table 7-6 Tolerances'}
  - {name: general-tolerance-multi-row-outer, like: multi-row-outer, start: '^\(2\) Outer ring'}
  # 76.2 (3.0) | 266.7 (10.5) | + 25 | 0 | + 25 | 0 | + 13 | 0 | + 13 | 0 | + 8 | 0
  - {name: general-tolerance-inch-bore, like: inch-tolerance, start: '^Table 7-7 Tolerances', columns: [range, dmp 4 2 3 0 00]}
  # 266.7 (10.5) | 304.8 (12.0) | + 25 | 0 | + 25 | 0 | + 13 | 0 | + 13 | 0 | + 8 | 0
  - {name: general-tolerance-inch-outside, like: inch-tolerance, start: '^\(2\) Outer ring', columns: [range, Dmp 4 2 3 0 00]}
  # 266.7 (10.5) | 304.8 (12.0) | 51 | 38 | 8 | 4 | 2
  - {name: general-tolerance-inch-runout, like: inch-tolerance, start: '^\(3\) Radial runout', columns: [range, Kia+Kea 4 2 3 0 00]}
  # 101.6 (4.0) | 266.7 (10.5) | - | - | + 356 | - 254 | + 203 | 0 | + 203 | - 203 | + 203 | - 203
  - name: general-tolerance-inch-single-row-width
    like: inch-width
    start: '^Single-row - 101'
    variant: single-row
    columns: &widths [range, outside_range, Ts 4 2 3 0+00]
  # 101.6 (4.0) | 266.7 (10.5) | - | - | + 711 | - 508 | + 406 | - 203 | + 406 | - 406 | + 406 | - 406
  - {name: general-tolerance-inch-double-row-width, like: inch-width, start: '^Double-row - 101', variant: double-row, columns: *widths}
  # 127.0 (5.0) | - | - | - | - | - | + 762 | 0 | + 762 | 0 | - | -
  - {name: general-tolerance-inch-tna-width, like: inch-width, start: '^Double-row \(TNA', variant: double-row TNA, columns: *widths}
  # Four-row | Total dimensional range | - | - | + 1 524 | - 1 524 | + 1 524 | - 1 524 | + 1 524 | - 1 524 | + ...
  - {name: general-tolerance-inch-four-row-width, like: inch-four-row-width, start: '^Four-row Total', columns: [skip 2, Ts+Ws 4 2 3 0+00]}
  - {name: general-tolerance-j-series-inner, like: j-series-inner, start: '^Table 7-8 Tolerances'}
  # 30 | 50 | 0 | -14 | 0 | -14 | 0 | -9 | 0 | -7 | 0 | -150 | 0 | -100 | 0 | -150 | 0 | -150 | 20 | 20 | 6 | 3 ...
  - name: general-tolerance-j-series-outer
    like: j-series-tolerance
    start: '^\(2\) Outside diameter and width'
    # The run-outs are printed twice, and the range again.
    columns: [range, Dmp PK PN PC PB, Cs PK PN PC PB, Kia+Kea PK PN PC PB, skip 6]
  # 18 | 30 | 0 | - 10 | 0 | - 8 | 8 | 6 | 10 | 5 | 3 | 2
  - name: general-tolerance-thrust-shaft-washer
    like: thrust-tolerance
    start: '^Table 7-9 Tolerances'
    columns: [range, dmp P0+P6+P5 P4, Vdp P0+P6+P5 P4, Si P0 P6 P5 P4]
  # 18 | 30 | 0 | - 13 | 0 | - 8 | 10 | 6
  - name: general-tolerance-thrust-housing-washer
    like: thrust-tolerance
    start: '^\(2\) Housing race'
    columns: [range, Dmp P0+P6+P5 P4, VDp P0+P6+P5 P4]
  # 30 | 50 | 0 | - 100 | + 75 | - 200 | 0 | - 100 | 0 | - 75
  - name: general-tolerance-thrust-height
    like: thrust-tolerance
    start: '^\(3\) Bearing height'
    tolerance_class: P0
    columns: [range, Ts, T1s, T2s, Bs (central washer)]
  - {name: general-tolerance-spherical-thrust-shaft-washer, like: spherical-thrust-shaft-washer, start: '^Table 7-10 Tolerances'}
  - {name: general-tolerance-spherical-thrust-housing-washer, like: spherical-thrust-housing-washer, start: '^\(2\) Housing race'}
  - {name: general-tolerance-tapered-bore-1-12, like: tapered-bore-1-12, start: '^\(1\) Basically tapered bore'}
  - {name: general-tolerance-tapered-bore-1-30, like: tapered-bore-1-30, start: '^\(2\) Basically tapered bore'}
  # 6 | 10 | 0 | - 36 | + 220 | - 36
  - name: general-tolerance-flange-diameter
    like: radial-tolerance
    start: '^Table 7-12 Tolerances'
    columns: [range, D1s (locating flange), D1s (non-locating flange)]
  # 2.5 | 6 | Shall conform to the tolerance ΔB_s on d of the same class and the bearing | Shall conform to the ...
  - name: general-tolerance-flange-runout
    like: radial-tolerance
    start: '^\(2\) Tolerances and permissible values on flange'
    variant: flanged ball
    columns: [range, VC1s P5 P4 P2, SD1 P5 P4 P2, SD1 P5 P4 P2 (flanged tapered), Sea1 P5 P4 P2, Sea1 P4 P2 (flanged tapered)]
  - {name: general-chamfer-limits, like: chamfers, start: '^Table 7-13 Permissible values for chamfer'}
  - {name: general-chamfer-limits-groove-side, like: groove-side-chamfers}
  - {name: general-chamfer-limits-thin-side, like: thin-side-chamfers}
  - {name: general-chamfer-limits-tapered, like: tapered-chamfers}

  - {name: general-recommended-shafts, like: radial-shaft-cases, start: '^Table 9-4 \(1\) Recommended shaft fits'}
  - {name: general-recommended-housings, like: radial-housing-cases, start: '^Table 9-4 \(2\) Recommended housing fits'}
  - name: general-seats-for-miniature-bearings
    like: miniature-seats
    start: '^Table 9-5 \(1\) Recommended shaft fits'
    values: {seat: shaft, variant: miniature, tolerance_classes: 'P5,P4', up_to_mm: 9.99}  # printed as d < 10 mm
    cases:
      - {at: 'Middle/high speed', values: {ring_load: rotating, load_level: [light, normal], load_case: middle or high speed}}
      - {at: '^Low speed', values: {ring_load: rotating, load_level: light, load_case: low speed}}
      - {at: '^Rotating outer ring', values: {ring_load: stationary, load_level: light, load_case: any speed}}
  - name: general-housings-for-miniature-bearings
    like: miniature-seats
    start: '^Table 9-5 \(2\) Recommended housing fits'
    values: {seat: housing, variant: miniature, tolerance_classes: 'P5,P4', up_to_mm: 30}
    cases:
      - {at: 'Middle/high speed', values: {ring_load: stationary, load_level: [light, normal], load_case: middle or high speed}}
      - {at: '^Low speed', values: {ring_load: stationary, load_level: light, load_case: low speed}}
      - {at: '^Rotating outer ring', values: {ring_load: rotating, load_level: light, load_case: any speed}}
  - {name: general-recommended-shafts-j-series, like: j-series-shaft-cases, start: '^Table 9-6 \(1\) Recommended shaft fits'}
  - name: general-recommended-shafts-j-series-precision
    table: fit_recommendation
    start: 'Bearing tolerance : class PC, class PB'
    seat: shaft
    variant: J series, class PC
    sizes: [tapered_roller]
    # Rotating inner ring load | Spindles of precision machine tools | 10 | 315 | k 5 | k 5
    cases:
      - {at: '^Rotating inner ring load Spindles', ring_load: rotating, load_level: [light, normal], load_case: machine tool spindles}
      - {at: '^Heavy load', ring_load: rotating, load_level: heavy, load_case: heavy load or shocks or high speed}
      - {at: '^Rotating outer ring load Spindles', ring_load: stationary, load_case: machine tool spindles}
  - name: general-seats-for-j-series
    start: '^Table 9-6 \(2\) Recommended housing fits'
    ignore: housing zones for J series bearings, whose load cases have slipped between rows
  - name: general-seats-for-inch-bearings
    like: inch-seats
    start: '^Table 9-7 \(1\) Recommended shaft fits'
    values: {seat: shaft, variant: inch tapered, tolerance_classes: '4,2'}
    cases:
      - {at: 'Normal load', values: {ring_load: rotating, load_level: [light, normal], load_case: normal load}}
      - {at: '^Heavy load', ignore: &by-formula 'heavy loads, for which the mean interference is given as 0.0005 d'}
      - {at: '^Rotating outer ring load', values: {ring_load: stationary, load_level: [light, normal], load_case: inner ring need not slide}}
      - {at: 'Inner ring is displaceable', values: {ring_load: stationary, load_level: [light, normal], load_case: inner ring must slide}}
      - {at: '^Heavy load', ignore: *by-formula}
  - name: general-seats-for-precise-inch-bearings
    like: inch-seats
    start: 'Bearing tolerance : class 3, class 0'
    values: {seat: shaft, variant: inch tapered, tolerance_classes: '3,0', load_case: machine tool spindles, load_level: [light, normal]}
    cases:
      - {at: '^Rotating inner ring load', values: {ring_load: rotating}}
      - {at: '^Heavy load', ignore: *by-formula}
      - {at: '^Rotating outer ring load', values: {ring_load: stationary}}
      - {at: 'Should be such', ignore: *by-formula}
  - name: general-housings-for-inch-bearings
    like: inch-seats
    start: '^Table 9-7 \(2\) Recommended housing fits'
    values: {seat: housing, variant: inch tapered, tolerance_classes: '4,2'}
    cases:
      - {at: 'Used for free or fixed', values: {ring_load: stationary, load_case: outer ring slides easily}}
      - {at: 'is adjustable', values: {ring_load: stationary, load_case: outer ring can be adjusted}}
      - {at: '^Rotating outer ring load', values: {ring_load: rotating, load_case: outer ring is fixed}}
      - {at: '^Position of outer ring is not', ignore: &slipped 'seats whose load cases have slipped between rows'}
  - name: general-housings-for-precise-inch-bearings
    like: inch-seats
    start: 'Bearing tolerance : class 3, class 0'
    values: {seat: housing, variant: inch tapered, tolerance_classes: '3,0', ring_load: stationary}
    cases:
      - {at: 'Used for free side', values: {load_case: free side}}
      - {at: '^Used for fixed side', values: {load_case: fixed side}}
      - {at: '^Rotating outer ring load', ignore: *slipped}
  # Combined load (spherical thrust roller bearing) | Stationary shaft race load | All shaft diameters | js 6
  - name: general-recommended-shafts-thrust
    table: fit_recommendation
    start: '^Table 9-8 \(1\) Recommended shaft fits'
    seat: shaft
    bearing_types: spherical_roller_thrust
    cases:
      - at: '^Central axial load'
        ring_load: axial_only
        bearing_types: [thrust_ball, cylindrical_roller_thrust, tapered_roller_thrust, spherical_roller_thrust]
        load_case: axial load
      - {at: 'Stationary shaft race load', ring_load: stationary, load_case: combined load}
      - {at: '^Rotating shaft race load', sizes: [spherical_roller_thrust], ring_load: [rotating, indeterminate], load_case: combined load}
  # Indeterminate direction load or rotating housing race load | K 7 | In case of application under normal ...
  - name: general-recommended-housings-thrust
    table: fit_recommendation
    start: '^Table 9-8 \(2\) Recommended housing fits'
    end: '^10\. Bearing internal clearance'
    seat: housing
    bearing_types: spherical_roller_thrust
    cases:
      - {at: 'thrust ball bearings requiring high', ring_load: axial_only, bearing_types: thrust_ball, variant: high accuracy, load_case: axial load}
      - {at: 'under normal operating conditions', ring_load: [rotating, indeterminate], load_level: normal, load_case: combined load}
      - {at: 'comparably large radial load', ring_load: [rotating, indeterminate], load_level: heavy, load_case: combined load with a large radial part}

  - {name: general-clearance-deep-groove, like: clearance, start: '^Table 10-2 Radial internal', bearing_type: deep_groove_ball}
  - name: general-measuring-loads
    start: 'Measurement load N Amounts'
    ignore: allowances for the load under which a clearance is measured
  # Clearance | 0 | 5 | 3 | 8 | 5 | 10 | 8 | 13 | 13 | 20 | 20 | 28
  - name: general-clearance-miniature
    like: clearance
    start: '^Table 10-3 Radial internal'
    bearing_type: deep_groove_ball
    variant: miniature
    columns: [{read: M1 M2 M3 M4 M5 M6, up_to_mm: 10}]
  - name: general-measuring-loads-miniature
    start: '^Measurement load, N'
    tables: 1
    ignore: allowances for the load under which a clearance is measured
  - {name: general-clearance-matched-pairs, like: matched-pair-clearance, start: '^Table 10-4 Axial internal'}
  - {name: general-clearance-matched-pairs-40, like: steep-matched-pair-clearance, start: 'Contact angle : 40'}
  # 10 | 18 | 0 | 7 | 2 | 11 | 9 | 19
  - name: general-clearance-double-row-angular
    like: clearance
    start: '^Table 10-5 Radial internal'
    bearing_type: angular_contact_ball
    variant: double-row
    columns: [range, CD2 CDN CD3]
  # 6 | 10 | 2 | 9 | 6 | 17 | 12 | 25 | 19 | 33 | 27 | 42 | - | - | - | - | - | - | - | - | - | -
  - name: general-clearance-self-aligning
    like: clearance
    start: '^Table 10-6 Radial internal'
    bearing_type: self_aligning_ball
    columns: [range, C2 CN C3 C4 C5, {read: C2 CN C3 C4 C5, bore_form: tapered}]
  # 18 | 30 | 5 | 12
  - name: general-clearance-motor-ball
    like: clearance
    start: '^Table 10-7 Radial internal'
    bearing_type: deep_groove_ball
    variant: motor
    columns: [range, CM]
  # 40 | 50 | 20 | 40 | 20 | 35
  - name: general-clearance-motor-roller
    like: clearance
    start: '^2\) Cylindrical roller bearing'
    bearing_type: cylindrical_roller
    variant: motor
    columns: [range, CT CM]
  - {name: general-clearance-cylindrical, like: clearance, start: '^Table 10-8 Radial internal', bearing_type: [cylindrical_roller, needle_roller]}
  - {name: general-clearance-cylindrical-tapered-bore, like: non-interchangeable-clearance, start: '^\(2\) Tapered bore bearing'}
  - {name: general-clearance-spherical, like: spherical-clearance, start: '^Table 10-9 Radial internal'}
  - {name: general-clearance-spherical-tapered-bore, like: spherical-clearance, start: '^\(2\) Tapered bore bearing', bore_form: tapered}
  - {name: general-clearance-tapered-roller, like: tapered-roller-clearance, start: '^Table 10-10 Radial internal'}
  - name: general-seats-for-preloaded-pairs
    table: seat_deviation
    start: '^Table 11-3 Recommended fits'
    tables: 1
    values: {variant: preloaded pair}
    rewrite: {'± ?([\d.]+)': '+\1\t-\1', '([-+]?\d+) ([-+]?\d+)': '\1\t\2'}  # two deviations share a cell
    variants:
      inner: {seat: shaft, ring_load: rotating, load_case: inner ring rotates}
      outer: {seat: shaft, ring_load: stationary, load_case: outer ring rotates}
      fixed: {seat: housing, ring_load: stationary, load_case: fixed side}
      free: {seat: housing, ring_load: stationary, load_case: free side}
      tight: {seat: housing, ring_load: rotating, load_case: outer ring rotates}
    # 6 | 10 | -2 -6 | 0-2 | 0 -4 | 18 | 30 | ± 4.5 | +9 0 | 2-6 | -6 -12
    columns: over_mm@inner,outer up_to_mm@inner,outer upper_um@inner lower_um@inner _ upper_um@outer lower_um@outer
      over_mm@fixed,free,tight up_to_mm@fixed,free,tight upper_um@fixed lower_um@fixed upper_um@free lower_um@free _
      upper_um@tight lower_um@tight
  - name: general-preloads
    start: '^Table 11-2 Standard preload'
    tables: 1
    ignore: preloads, which B2005E-3 prints again with their bores

  # 30 | 40 | 20 | 25 | 0.32 | 0.4 | - | - | 15 | 25 | 40
  - name: general-drive-up-spherical
    table: drive_up
    start: '^Table 15-4 Mounting tapered bore'
    tables: 1
    bearing_type: spherical_roller
    columns: [range, 'reduction 1:12 1:30 residual_cn residual_c3 residual_c4']
  - {name: general-tolerance-roller-set, like: roller-set, start: '^Nominal bore diameter d \(mm\) Δ_Fw.* deviation$', end: '^\[Remark\]'}

  # 6 | 10 | + 0.022 | + 0.013
  - name: general-tolerance-needle-complement
    like: radial-tolerance
    start: '^Table 6 Metric series caged needle roller complement'
    variant: needle without inner ring
    unit: mm
    columns: [range, Fw]
  # Printed for needle roller bearings, but these are the figures of ISO 492 for all radial bearings.
  # 10 | 18 | 0 | -8 | 0 | -7 | 0 | -5 | 10 | 9 | 5 | 6 | 5 | 3 | 10 | 7 | 4 | 7 | 0 | -120 | 0 | -120 | 0 ...
  - name: general-tolerance-radial-inner
    like: radial-tolerance
    start: '^Table 7 Metric series heavy-duty needle'
    columns: [range, dmp P0 P6 P5, Vdp P0 P6 P5 (needle), Vdmp P0 P6 P5, Kia P0 P6 P5, Sd P5, Bs P0 P6 P5, VBs P0 P6 P5]
  # 18 | 30 | 0 | -9 | 0 | -8 | 0 | -6 | 12 | 10 | 6 | 7 | 6 | 3 | 15 | 9 | 6 | 8 | 5
  - name: general-tolerance-radial-outer
    like: radial-tolerance
    start: '^\(2\) Outer ring'
    columns: [range, Dmp P0 P6 P5, VDp P0 P6 P5 (needle), VDmp P0 P6 P5, Kea P0 P6 P5, SD P5, VCs P5]
  - name: general-needle-parts
    start: '^Table 8 Inch series heavy-duty needle'
    ignore: limits of loose rings, thrust cages and washers of needle bearings, in pairs of tables printed side by side
  - name: general-tolerance-roller-thrust-shaft-washer
    like: roller-thrust-shaft-washer
    start: '^Table 14 Tolerance for metric series shaft piloted'
    repairs: &open-end [{printed: '^(18|30)\t\+0\t', right: '-\t\1\t+0\t', evidence: the first range has an empty cell for its open end.}]
  - name: general-tolerance-roller-thrust-housing-washer
    like: roller-thrust-housing-washer
    start: '^Table 15 Tolerance for metric series housing piloted'
    repairs: *open-end

  # From k5 on, most upper lines have a spare cell and a wrong k5, which the check of the IT grade rejects.
  # 6 | 10 | -40 | -25 | -13 | -5 | -5 | -0 | -0 | 0 | 0 | 0 | 0 | ± 3 | ± 4.5 | ± 7.5 | + 4 | + 7 | + 7 | + 7 ...
  - name: general-fit-shafts
    like: fit
    start: '^Supplementary table 6 Shaft tolerances \(deviation'
    two_lines: true
    columns:
      - range
      - d6 e6 f6 g5 g6 h5 h6 h7 h8 h9 h10 js5 js6 js7 j5 j6
      - {read: skip, over_mm: 10}
      - k5 k6 k7 m5 m6 m7 n5 n6 p6
      - {read: r6 r7, up_to_mm: 50}
      - rest
  - name: general-tolerance-grades
    start: '^Supplementary table 8 Numerical values'
    tables: 1
    ignore: the IT grades of ISO 286, which the check of the fits already holds

corrections:
  - &slipped-range
    section: general-tolerance-inch-single-row-width
    row: {}
    field: over_mm
    printed: 609.6
    reject: true
    evidence: the bore ranges have slipped by a row; BS008EN prints these limits for 304.8 to 609.6 and for all above.
  - {<<: *slipped-range, printed: 914.4}
  - {<<: *slipped-range, section: general-tolerance-inch-double-row-width}
