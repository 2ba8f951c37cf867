sections:
  # Where a table repeats its range at the end of the row, `skip 2` passes over it.
  # 50 | 80 | 0 | -15 | 0 | -12 | 0 | -9 | 0 | -7 | 0 | -7 | 19 | 15 | 9 | 7 | 19 | 15 | 7 | 5 | 11 | 9 | 7 | 5 ...
  - name: large-tolerance-radial-bore
    publication: BS008EN Large Size Ball & Roller Bearings
    like: radial-tolerance
    start: '^Table 2-2 \(1\) Radial bearing tolerances'
    columns:
      - range
      - dmp P0 P6 P5 P4
      - ds P4
      - Vdp P0 P6 P5 P4 (series 7-9)
      - Vdp P0 P6 P5 P4 (series 0-1)
      - Vdp P0 P6 P5 P4 (series 2-4)
      - Vdmp P0 P6 P5 P4
      - skip 2
  # 50 | 80 | 20 | 10 | 5 | 4 | 8 | 5 | 8 | 5 | 0 | -150 | 0 | -150 | 0 | -150 | 0 | -150 | 0 | -150 | 0 | -150 ...
  - name: large-tolerance-radial-inner
    like: radial-tolerance
    start: '^\(2\) Inner ring \(running'
    # The width of class 0 is repeated across all the columns after it.
    columns: [range, Kia P0 P6 P5 P4, Sd P5 P4, Sia P5 P4, Bs P0, rest]
  # 80 | 120 | 0 | -15 | 0 | -13 | 0 | -10 | 0 | -8 | 0 | -8 | 19 | 16 | 10 | 8 | 19 | 16 | 8 | 6 | 11 | 10 | 8 ...
  - name: large-tolerance-radial-outside
    like: radial-tolerance
    start: '^\(3\) Outer ring \(outside'
    columns:
      - range
      - Dmp P0 P6 P5 P4
      - Ds P4
      - VDp P0 P6 P5 P4 (series 7-9)
      - VDp P0 P6 P5 P4 (series 0-1)
      - VDp P0 P6 P5 P4 (series 2-4)
      - VDp P0 P6 (sealed)
      - VDmp P0 P6 P5 P4
      - skip 2
  # 80 | 120 | 35 | 18 | 10 | 6 | 9 | 5 | 11 | 6 | - | - | 8 | 4
  - name: large-tolerance-radial-outer
    like: radial-tolerance
    start: '^\(4\) Outer ring \(running'
    columns: [range, Kea P0 P6 P5 P4, SD P5 P4, Sea P5 P4, {read: skip 2, up_to_mm: 315}, VCs P5 P4]
  # 120 | 180 | 0 | -25 | 0 | -18 | 0 | -13 | 0 | -13 | 25 | 18 | 14 | 10 | 19 | 14 | 9 | 7 | 35 | 18 | 11 | 6 ...
  - name: large-tolerance-tapered-inner
    like: tapered-tolerance
    start: '^Table 2-3 \(1\) Tolerances'
    columns:
      - range
      - dmp P0+P6X P6+P5 P4
      - ds P4
      - Vdp P0+P6X P6 P5 P4
      - Vdmp P0+P6X P6 P5 P4
      - Kia P0+P6X P6 P5 P4
      - Sd P5 P4
      - Sia P4
      - Bs P0 P6X P6
      - {read: Bs P5+P4, up_to_mm: 315}
      - {read: Bs P5, over_mm: 315}  # class 4 ends at 315 mm
      - skip 2
  # 120 | 150 | 0 | -20 | 0 | -15 | 0 | -11 | 0 | -11 | 20 | 15 | 11 | 8 | 15 | 11 | 8 | 6 | 40 | 20 | 11 | 7 ...
  - name: large-tolerance-tapered-outer
    like: tapered-tolerance
    start: '^\(2-1\) Outer ring'
    columns: [range, Dmp P0+P6X P6+P5 P4, Ds P4, VDp P0+P6X P6 P5 P4, VDmp P0+P6X P6 P5 P4, Kea P0+P6X P6 P5 P4, SD P5 P4, Sea P4, skip 2]
  # 120 | 180 | 0 | -100 | - | -
  - {name: large-tolerance-tapered-cup-width, like: tapered-tolerance, start: '^\(2-2\) Outer ring', columns: [range, Cs P6X, skip 2]}
  # 120 | 180 | +350 | -250 | +150 | 0 | +350 | -250 | +350 | -250 | +150 | -150 | + 50 | 0 | +150 | -150
  - name: large-tolerance-tapered-width
    like: tapered-tolerance
    start: '^Table 2-3 \(2\) Tolerances'
    columns: [range, Ts P0 P6X P6 P5+P4, T1s P0 P6X P5+P4]
  # 120 | 180 | +200 | -100 | +100 | 0 | +200 | -100
  - {name: large-tolerance-tapered-outer-width, like: tapered-tolerance, start: 'effective outer ring width deviation', columns: [range, T2s P0 P6X P5+P4]}
  - {name: large-tolerance-multi-row-inner, like: multi-row-inner, start: '^Table 2-4 Tolerances'}
  - {name: large-tolerance-multi-row-outer, like: multi-row-outer, start: '^\(2\) Outer ring'}
  - {name: large-tolerance-inch-bore, like: inch-bore, start: '^Table 2-5 Tolerances'}
  - {name: large-tolerance-inch-outside, like: inch-outside, start: '^\(2\) Outer ring'}
  - {name: large-tolerance-inch-runout, like: inch-runout, start: '^\(3\) Radial runout'}
  - {name: large-tolerance-inch-single-row-width, like: inch-width, start: '^Single-row - 101', variant: single-row}
  - {name: large-tolerance-inch-double-row-width, like: inch-width, start: '^Double-row - 101', variant: double-row}
  - {name: large-tolerance-inch-tna-width, like: inch-width, start: '^Double-row \(TNA', variant: double-row TNA}
  - {name: large-tolerance-inch-four-row-width, like: inch-four-row-width, start: '^Four-row Total'}
  - {name: large-tolerance-j-series-inner, like: j-series-inner, start: '^Table 2-6 Tolerances'}
  # 150 | 180 | 0 | -25 | 0 | -25 | 0 | -18 | 0 | -13 | 0 | -200 | 0 | -100 | 0 | -250 | 0 | -250 | 45 | 45 | 8 ...
  - name: large-tolerance-j-series-outer
    like: j-series-tolerance
    start: '^\(2\) Outside diameter and width'
    columns: [range, Dmp PK PN PC PB, Cs PK PN PC PB, Kia+Kea PK PN PC PB, skip 2]
    repairs: [{printed: '(?:max\.\t){4}', right: '-\t-\t-\t-\t', evidence: the header has overwritten the first run-outs.}]
  # 120 | 180 | 0 | -25 | 19 | 15 | 9 | 5 | 0 | -175
  - name: large-tolerance-thrust-shaft-washer
    like: thrust-tolerance
    start: '^Table 2-7 Tolerances'
    tolerance_class: P0+P6+P5
    columns: [range, dmp, Vdp, Si P0 P6 P5, Ts]
  # 120 | 180 | 0 | -25 | 19
  - {name: large-tolerance-thrust-housing-washer, like: thrust-tolerance, start: '^\(2\) Housing washer', tolerance_class: P0+P6+P5, columns: [range, Dmp, VDp]}
  - {name: large-tolerance-spherical-thrust-shaft-washer, like: spherical-thrust-shaft-washer, start: '^Table 2-8 Accuracies'}
  - {name: large-tolerance-spherical-thrust-housing-washer, like: spherical-thrust-housing-washer, start: '^\(2\) Housing washer'}
  - {name: large-chamfer-limits, like: chamfers, start: '^Table 2-9 Permissible values for chamfer'}
  - {name: large-chamfer-limits-groove-side, like: groove-side-chamfers}
  - {name: large-chamfer-limits-thin-side, like: thin-side-chamfers}
  - {name: large-chamfer-limits-tapered, like: tapered-chamfers}
  - {name: large-tolerance-tapered-bore-1-12, like: tapered-bore-1-12, start: '^\(1\) Basically tapered bore'}
  - {name: large-tolerance-tapered-bore-1-30, like: tapered-bore-1-30, start: '^\(2\) Basically tapered bore'}

  - {name: large-recommended-shafts, like: radial-shaft-cases, start: '^Table 3-3 \(1\) Recommended shaft fits'}
  - {name: large-recommended-housings, like: radial-housing-cases, start: '^Table 3-3 \(2\) Recommended housing fits'}
  - name: large-seats-for-inch-bearings
    start: '^Table 3-4 Recommended'
    ignore: seats for inch tapered roller bearings with slipped load cases; B2001E-7 prints the same tables
  - {name: large-recommended-shafts-j-series, like: j-series-shaft-cases, start: '^Table 3-5 Recommended'}
  # 315 | 400 | F 6
  - name: large-recommended-housings-j-series
    table: fit_recommendation
    start: '^\(2\) Fits for housing'
    seat: housing
    variant: J series
    sizes: [tapered_roller]
    skip: {'^\d+ \d+$': a further range of the zone above}
    cases:
      - {at: 'Used for free or fixed side', ring_load: stationary, load_case: outer ring slides easily}
      - {at: 'outer ring is adjustable', ring_load: stationary, load_case: adjusted outer ring}
      - {at: 'not adjustable .* P 7', ring_load: stationary, load_case: fixed outer ring}
      # One zone spans three ranges, 18 to 400 mm in all.
      - {at: '^Rotating outer ring load .* 18 120 R 7', sizes: [], bearing_types: tapered_roller, over_mm: 18, up_to_mm: 400, ring_load: rotating, load_case: fixed outer ring}
  - name: large-seats-for-thrust-bearings
    start: '^Table 3-6 Recommended'
    ignore: zones for thrust bearings with cells lost; B2001E-7 prints the same table whole
  - {name: large-seats-for-roll-necks, like: roll-neck-seats, start: '^Table 3-7 Recommended'}
  - {name: large-seats-for-inch-roll-necks, like: inch-roll-neck-seats, start: '^Table 3-8 Recommended'}
  - {name: large-fit-roll-necks, like: roll-neck-fits, start: '^Table 3-9 Recommended'}

  - {name: large-clearance-deep-groove, like: clearance, start: '^Table 4-2 Radial internal', bearing_type: deep_groove_ball}
  - {name: large-clearance-matched-pairs, like: matched-pair-clearance, start: '^Table 4-3 \(1\) Axial internal'}
  - {name: large-clearance-matched-pairs-40, like: steep-matched-pair-clearance, start: '^Table 4-3 \(2\) Axial internal'}
  - {name: large-clearance-cylindrical, like: clearance, start: '^Table 4-4 Radial internal', bearing_type: cylindrical_roller}
  - {name: large-clearance-cylindrical-tapered-bore, like: non-interchangeable-clearance, start: '^\(2\) Tapered bore bearings'}
  - {name: large-clearance-tapered-roller, like: tapered-roller-clearance, start: '^Table 4-5 Radial internal'}
  - {name: large-clearance-tapered-roller-tapered-bore, like: tapered-roller-clearance, start: '^\(2\) Tapered bore bearings', bore_form: tapered}
  - {name: large-clearance-spherical, like: spherical-clearance, start: '^Table 4-6 Radial internal'}
  - {name: large-clearance-spherical-tapered-bore, like: spherical-clearance, start: '^\(2\) Tapered bore bearings', bore_form: tapered}
  - {name: large-tolerance-roller-set, like: roller-set, start: '^Nominal bore diameter d \(mm\) Roller set', end: '^Allowable misalignment'}

  # The range at the end of the row is the finer one of the r zones.
  # 50 | 80 | -100 -119 | -60 -79 | -30 -49 | -10 -23 | -10 -29 | 0 -13 | 0 -19 | 0 -30 | 0 -46 | 0 -74 | 0 ...
  - name: large-fit-shafts
    like: fit
    start: '^Supplementary table 5 Shaft tolerances \(deviation'
    columns:
      - skip 2
      - {read: d6 e6 f6 g5 g6 h5 h6 h7 h8 h9 h10 js5 js6 js7 j5 j6 k5 k6 k7 m5 m6 m7 n5 n6 p6, main_step: true, one_cell: true}
      - r6 r7
      - range
      - skip 2
  # The cells of R7 are mixed between its ranges.
  # 80 | 120 | +94 | +58 | +71 | +34 | +47 | +22 | +35 | +54 | +87 | +140 | ± 7.5 | ± 11 | ± 17.5 | +16 | +22 ...
  - name: large-fit-housings
    like: fit
    start: '^Supplementary table 6 Housing bore tolerances \(deviation'
    two_lines: true
    columns:
      - range
      - E6 F6 F7 G6 G7 H6 H7 H8 H9 H10
      - {read: skip, second_line: true}  # a spare zero
      - JS5 JS6 JS7 J6 J7 K5 K6 K7 M5 M6 M7 N5 N6 N7 P6 P7
      - rest

corrections:
  - section: large-fit-roll-necks
    row: {zone: s6, over_mm: 1000}
    field: upper_um
    printed: 588
    right: 586
    evidence: ISO 286 starts s at 520 here, as printed, and IT6 is 66, as in the next row.
