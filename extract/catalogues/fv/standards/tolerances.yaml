layouts:
  radial: {table: tolerance, family: radial, tables: 1, skip: {'^Class ': column headings}}
  tapered: {like: radial, family: tapered_metric}
  multi-row: {like: tapered, variant: multi-row, tolerance_class: P0}
  # The inch standard limits every single diameter, and so the mean one, under which it is stored.
  inch: {like: radial, family: tapered_inch}
  thrust: {like: radial, family: thrust}
  spherical-thrust: {like: thrust, variant: spherical roller, tolerance_class: P0}

sections:
  # In the four radial tables, the cells that `rest` passes over are repeated or displaced from row to row.
  # 80 | 120 | 0 | -20 | 0 | -15 | 0 | -10 | 25 | 19 | 10 | 25 | 19 | 8 | 15 | 11 | 8 | 15 | 11 | 8 | 15 | 11 ...
  - {name: tolerance-radial-bore, like: radial, start: '^Table 20 Tolerances', columns: [range, dmp P0 P6 P5, rest]}
  # 80 | 120 | 25 | 13 | 6 | 9 | 9 | 0 | -200 | 0 | -200 | 0 | 25
  - name: tolerance-radial-inner
    like: radial
    start: '^Table 21 Tolerances'
    # Two rows have lost one of the two cells before the width.
    columns:
      - range
      - Kia P0 P6 P5
      - skip
      - {read: skip, over_mm: 80, up_to_mm: 800}
      - {read: skip, over_mm: 1000}
      - Bs P0
      - rest
  # 80 | 120 | 0 | -15 | 0 | -13 | 0 | -10 | 19 | 16 | 10 | 19 | 16 | 8 | 26 | 20 | 11
  - {name: tolerance-radial-outside, like: radial, start: '^Table 22 Tolerances', columns: [range, Dmp P0 P6 P5, rest]}
  # 80 | 120 | 35 | 18 | 10 | 9 | 11 | 8
  - {name: tolerance-radial-outer, like: radial, start: '^Table 23 Tolerances', columns: [range, Kea P0 P6 P5, rest]}

  # 120 | 180 | 0 | -25 | 0 | -18 | 25 | 18 | 14 | 19 | 14 | 9
  - name: tolerance-tapered-bore-diameter
    like: tapered
    start: '^Table 24 Tolerances'
    columns: [range, dmp P0+P6X P6+P5, Vdp P0+P6X P6 P5, Vdmp P0+P6X P6 P5]
  # 35 | 18 | 11 | 10 | 0 | -250 | 0 | -50 | 0 | -250 | 0 | -500 | 120 | 180
  - name: tolerance-tapered-inner
    like: tapered
    start: '^Radial runout Kia'
    columns: [Kia P0+P6X P6 P5, Sd P5, Bs P0 P6X P6 P5, range]
  # 120 | 150 | 0 | -20 | 0 | -15 | 20 | 15 | 11 | 15 | 11 | 8
  - name: tolerance-tapered-outside
    like: tapered
    start: '^Table 25 Tolerances'
    columns: [range, Dmp P0+P6X P6+P5, VDp P0+P6X P6 P5, VDmp P0+P6X P6 P5]
  # 40 | 20 | 11 | 10 | 0 | -100 | 120 150
  - {name: tolerance-tapered-outer, like: tapered, start: '^Radial runout Kea', columns: [Kea P0+P6X P6 P5, SD P5, Cs P6X, range]}
  # 80 | 120 | +200 | -200 | +100 | 0 | +200 | -200 | +100 | -100 | +50 | 0 | +100 | -100
  - {name: tolerance-tapered-width, like: tapered, start: '^Table 26 Tolerances', columns: [range, Ts P0 P6X P5, T1s P0 P6X P5]}
  # +100 | -100 | +50 | 0 | +100 | -100 | 80 | 120
  - name: tolerance-tapered-outer-width
    like: tapered
    start: '^Deviation of effective width of external'
    columns: [T2s P0 P6X P5, range]
  # The last figure is an upper limit of the overall width, whose other columns are cut off.
  # 120 | 180 | 0 | -25 | 25 | 17 | 35 | 0 | -250 | +500
  - {name: tolerance-multi-row-inner, like: multi-row, start: '^Table 27 Tolerances', columns: [range, dmp, Vdp, Vdmp, Kia, Bs+Cs, skip]}
  # 120 | 150 | 0 | -20 | 20 | 15 | 40
  - {name: tolerance-multi-row-outer, like: multi-row, start: '^Table 28 Tolerances', columns: [range, Dmp, VDp, VDmp, Kea]}

  # 80 120 | +54 | 0 | +31 | 0 | +22 | 0 | 22 | 25 | 22
  - name: tolerance-tapered-bore-1-12
    like: radial
    start: '^Table 29 Tolerances'
    variant: tapered bore 1:12
    columns: [range, dmp P0 P6 P5, Vdp P0 P6 P5]
  # +35 | 0 | +35 | 0 | +22 | 0 | 80 | 120
  - name: tolerance-tapered-bore-1-12-angle
    like: radial
    start: '^Δ d1mp - Δ dmp'
    variant: tapered bore 1:12
    columns: [d1mp-dmp P0 P6 P5, range]
  # 80 | 120 | +20 | 0 | 22 | +35 | 0
  - name: tolerance-tapered-bore-1-30
    like: radial
    start: '^Table 30 Tolerances'
    variant: tapered bore 1:30
    tolerance_class: P0
    columns: [range, dmp, Vdp, d1mp-dmp]

  # The headers have lost some of the classes, which run 4, 2, 3, 0 as in the last of the four tables.
  # 76.2 (3.0) | 266.7 (10.5) | +25 | 0 | +25 | 0 | +13 | 0 | +13 | 0
  - {name: tolerance-inch-bore, like: inch, start: '^Table 31 Tolerances', columns: [range, dmp 4 2 3 0]}
  # 266.7 (10.5) | 304.8 (12.0) | +25 | 0 | +25 | 0 | +13 | 0 | +13 | 0
  - {name: tolerance-inch-outside, like: inch, start: '^Table 32 Tolerances', columns: [range, Dmp 4 2 3 0]}
  # 266.7 (10.5) | 304.8 (12.0) | 51 | 38 | 8 | 4
  - {name: tolerance-inch-runout, like: inch, start: '^Table 33 Tolerances', columns: [range, Kia+Kea 4 2 3 0]}
  - name: tolerance-inch-width
    start: '^Table 34 Tolerances'
    ignore: overall widths of inch bearings, whose size ranges are displaced on the page facing their limits

  # 120 | 180 | 0 | -25 | 19 | 15 | 9 | 5 | 0 | -175
  - name: tolerance-thrust-shaft-washer
    like: thrust
    start: '^Table 35 Tolerances'
    columns: [range, dmp P0+P6+P5, Vdp P0+P6+P5, Si P0 P6 P5, Ts P0]
  # 120 | 180 | 0 | -25 | 19
  - {name: tolerance-thrust-housing-washer, like: thrust, start: '^Table 36 Tolerances', tolerance_class: P0+P6+P5, columns: [range, Dmp, VDp]}
  # 120 | 180 | 0 | -25 | 19 | 30 | +250 | -250
  - {name: tolerance-spherical-thrust-shaft-washer, like: spherical-thrust, start: '^Table 37 Tolerances', columns: [range, dmp, Vdp, Sd, Ts]}
  # 180 | 250 | 0 | -30
  - {name: tolerance-spherical-thrust-housing-washer, like: spherical-thrust, start: '^Table 38 Tolerances', columns: [range, Dmp]}

  - name: chamfer-limits
    table: chamfer_limit
    start: '^Table 39 Chamfer dimension limits'
    ditto: chamfer_mm
    variants: {radial: {family: radial}, thrust: {family: thrust}}
    cases: [{at: '^2\.1 220 ', ignore: limits whose chamfers have slipped by a row}]
    # 0.3 | - | 40 | 0.6 | 1 | 0.8
    columns: chamfer_mm? over_mm up_to_mm max_radial_mm@radial max_axial_mm@radial max_radial_mm+max_axial_mm@thrust
  - name: chamfer-limits-tapered
    table: chamfer_limit
    start: '^Table 40 Chamfer dimension limits'
    ditto: chamfer_mm
    values: {family: tapered_metric}
    # 0.3 | - | 40 | 0.7 | 1.4
    columns: chamfer_mm? over_mm up_to_mm max_radial_mm max_axial_mm
  - name: chamfer-limits-inch
    start: '^Table 41 Chamfer dimension limits'
    end: '^5\. Internal clearance'
    ignore: limits of the chamfers of inch bearings, which are given as formulas in merged cells
  - name: tolerance-grades
    start: '^Appendix 1\. Standard tolerance value'
    end: '^Appendix 2\.'
    ignore: the IT grades of ISO 286, which the check of the fits already holds

corrections:
  - section: tolerance-radial-bore
    row: {symbol: dmp, over_mm: 1250}
    field: lower_um
    printed: -80
    evidence: classes 6 and 5 have dashes in all their other columns at this size.
  - section: tolerance-radial-bore
    row: {symbol: dmp, over_mm: 1600}
    field: lower_um
    printed: -100
    evidence: classes 6 and 5 have dashes in all their other columns at this size.
  - section: tolerance-tapered-bore-1-12
    row: {symbol: dmp, tolerance_class: P6}
    field: lower_um
    printed: 0
    evidence: the upper limits of this column count up from 30 by one a row, and fall below those of class 5.
