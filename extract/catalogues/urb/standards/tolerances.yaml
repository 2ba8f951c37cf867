layouts:
  radial: {table: tolerance, family: radial, tables: 1, skip: {'^7,8,9 |^([dD] mm )?4 2 3 0 00$': column headings}}
  # 2,5 | 10 | 0 | -8 | 10 | 8 | 6 | 6 | 10 | 0 | -120 | -250 | 15
  inner:
    like: radial
    columns:
      - range
      - dmp
      - Vdp (series 7-9)
      - Vdp (series 0-1)
      - Vdp (series 2-4)
      - Vdmp
      - Kia
      - Bs
      - &matched {read: Bs, limits: lower, variant: matched}
      - VBs
  # 6 | 18 | 0 | -8 | 10 | 8 | 6 | 10 | 6 | 15
  outer: {like: radial, columns: [range, Dmp, VDp (series 7-9), VDp (series 0-1), VDp (series 2-4), VDp (sealed), VDmp, Kea]}
  # 18 | 30 | -6 | 0 | 3 | 0 | +10 | 3 | 0 | +4 | -100 | 0 | 5 | 3 | 8 | 8
  special-inner:
    like: radial
    limits: lower upper
    columns: [range, dmp+ds, Vdp, ds (tapered bore), Vdp (tapered bore), d1mp-dmp (tapered bore), Bs, VBs, Kia, Sd, Sia]
  # 50 | 80 | -9 | 0 | 5 | 5 | 8 | 10
  special-outer: {like: radial, limits: lower upper, columns: [range, Dmp+Ds, VDp, Kea, SD, Sea]}
  tapered: {like: radial, family: tapered_metric}
  inch: {like: radial, family: tapered_inch}
  thrust: {like: radial, family: thrust}
  # 18 | 24 | 5 | 20 | 12 | 28 | 20 | 36
  insert: {like: radial, family: insert}

sections:
  - {name: tolerance-radial-p0-inner, like: inner, start: 'Inner ring Table 3\.1$', tolerance_class: P0}
  - {name: tolerance-radial-p0-outer, like: outer, start: 'Outer ring Table 3\.2$', tolerance_class: P0}
  - {name: tolerance-radial-p6-inner, like: inner, start: 'Tolerance class P6$', tolerance_class: P6}
  - {name: tolerance-radial-p6-outer, like: outer, start: '^Outer ring', tolerance_class: P6}
  # 2,5 | 10 | 0 | -5 | 5 | 4 | 3 | 4 | 7 | 7 | 0 | -40 | -250 | 5
  - name: tolerance-radial-p5-inner
    like: radial
    start: 'Tolerance class P5$'
    tolerance_class: P5
    columns: [range, dmp, Vdp (series 7-9), Vdp (series 0-4), Vdmp, Kia, Sd, Sia, Bs, *matched, VBs]
  # 6 | 18 | 0 | -5 | 5 | 4 | 3 | 5 | 8 | 8 | 5
  - name: tolerance-radial-p5-outer
    like: radial
    start: '^Outer ring'
    tolerance_class: P5
    columns: [range, Dmp, VDp (series 7-9), VDp (series 0-4), VDmp, Kea, SD, Sea, VCs]
  # The P2 headers have lost their symbols. The figures follow the order of P5, with the axial run-out printed twice.
  # 2,5 | 10 | 0 | -2,5 | 2,5 | 1,5 | 1,5 | 1,5 | 1,5 | 1,5 | 0 | -40 | 1,5
  - name: tolerance-radial-p2-inner
    like: radial
    start: 'Tolerance class P2$'
    tolerance_class: P2
    columns: [range, dmp+ds, Vdp, Vdmp, Kia, Sd, Sia, skip, Bs, VBs]
  # 6 | 18 | 0 | -2,5 | 2,5 | 1,5 | 1,5 | 1,5 | 1,5 | 1,5 | to Δ_Bs for the | 1,5
  - name: tolerance-radial-p2-outer
    like: radial
    start: '^Outer ring'
    tolerance_class: P2
    columns: [range, Dmp+Ds, VDp, VDmp, Kea, SD, Sea, skip, VCs]
  - {name: tolerance-radial-sp-inner, like: special-inner, start: 'Tolerance class SP$', tolerance_class: SP}
  - {name: tolerance-radial-sp-outer, like: special-outer, start: '^Outer ring', tolerance_class: SP}
  - {name: tolerance-radial-up-inner, like: special-inner, start: 'Tolerance class UP$', tolerance_class: UP}
  - {name: tolerance-radial-up-outer, like: special-outer, start: '^Outer ring', tolerance_class: UP}

  # 18 | 30 | 0 | -12 | 12 | 9 | 18
  - {name: tolerance-tapered-p0-inner, like: tapered, start: 'Tolerance class P0 and P6X$', tolerance_class: P0+P6X, columns: [range, dmp, Vdp, Vdmp, Kia]}
  # 30 | 50 | 0 | -14 | 14 | 11 | 20
  - {name: tolerance-tapered-p0-outer, like: tapered, start: '^Outer ring', tolerance_class: P0+P6X, columns: [range, Dmp, VDp, VDmp, Kea]}
  # Headed D, but the ranges are those of the bore.
  # 18 | 30 | 0 | -120 | +200 | 0 | +100 | 0 | +100 | 0
  - {name: tolerance-tapered-p0-width, like: tapered, start: 'Tolerance class P0$', tolerance_class: P0, columns: [range, Bs+Cs, Ts, T1s, T2s]}
  # 18 | 30 | 0 | -50 | 0 | -100 | +100 | 0 | +50 | 0 | +50 | 0
  - {name: tolerance-tapered-p6x-width, like: tapered, start: 'Tolerance class P6X Inner', tolerance_class: P6X, columns: [range, Bs, Cs, Ts, T1s, T2s]}
  # 18 | 30 | 0 | -8 | 6 | 5 | 5 | 8 | 0 | -200 | +200 | -200
  - name: tolerance-tapered-p5-inner
    like: tapered
    start: 'Tolerance class P5$'
    tolerance_class: P5
    columns: [range, dmp, Vdp, Vdmp, Kia, Sd, Bs, Ts]
  # 30 | 50 | 0 | -9 | 7 | 5 | 7 | 8
  - {name: tolerance-tapered-p5-outer, like: tapered, start: '^Outer ring', tolerance_class: P5, columns: [range, Dmp, VDp, VDmp, Kea, SD]}
  # 18 | 30 | 0 | -6 | 5 | 4 | 3 | 4 | 4 | 0 | -200 | +200 | -200
  - name: tolerance-tapered-p4-inner
    like: tapered
    start: 'Tolerance class P4$'
    tolerance_class: P4
    columns: [range, dmp+ds, Vdp, Vdmp, Kia, Sd, Sia, Bs, Ts]
  # 30 | 50 | 0 | -7 | 5 | 5 | 5 | 4 | 5 | Identical to Δ_Bs for the inner ring
  - {name: tolerance-tapered-p4-outer, like: tapered, start: '^Outer ring', tolerance_class: P4, columns: [range, Dmp+Ds, VDp, VDmp, Kea, SD, Sea]}

  # 76,2 | 266,7 | +25 | 0 | +25 | 0 | +25 | 0 | +25 | 0 | +8 | 0
  - {name: tolerance-inch-bore, like: inch, start: '^Inner ring - Δ', columns: [range, dmp 4 2 3 0 00]}
  # 266,7 | 304,8 | +25 | 0 | +25 | 0 | +13 | 0 | +13 | 0 | - | -
  - {name: tolerance-inch-outside, like: inch, start: '^Outer ring - Δ', columns: [range, Dmp 4 2 3 0 00]}
  # 266,7 | 304,8 | 51 | 38 | 8 | 4 | -
  - {name: tolerance-inch-runout, like: inch, start: '^Assembled bearing - K', columns: [range, Kia+Kea 4 2 3 0 00]}
  # 101,6 | 266,7 | +356 | -254 | +203 | 0 | +203 | -203 | +203 | -203 | +203 | -203
  - {name: tolerance-inch-width, like: inch, start: '^Assembled bearing - Δ', variant: single-row, columns: [range, Ts 4 2 3 0 00]}
  # 101,6 | 304,8 | +152 | -152 | +102 | 0 | +102 | -102 | +102 | -102 | +102 | -102
  - {name: tolerance-inch-inner-width, like: inch, start: '^Inner roller ring - standard', columns: [range, T1s 4 2 3 0 00]}
  # 101,6 | 304,8 | +203 | -102 | +102 | 0 | +102 | -102 | +102 | -102 | +102 | -102
  - {name: tolerance-inch-outer-width, like: inch, start: '^Outer ring with gauge', columns: [range, T2s 4 2 3 0 00]}

  # 30 | 50 | +25 | 0 | 15 | +25 | 0 | +16 | 0 | 15 | +16 | 0
  - name: tolerance-tapered-bore-1-12
    like: radial
    start: '^Taper 1:12'
    variant: tapered bore 1:12
    columns: [range, dmp P0+P6, Vdp P0+P6, d1mp-dmp P0+P6, dmp P5, Vdp P5, d1mp-dmp P5]
  # 120 | 180 | +25 | 0 | 31 | +50 | 0
  - name: tolerance-tapered-bore-1-30
    like: radial
    start: '^Taper 1:30'
    variant: tapered bore 1:30
    tolerance_class: P0
    columns: [range, dmp, Vdp, d1mp-dmp]

  # 18 | 30 | 0 | -10 | 8 | 0 | -8 | 6
  - {name: tolerance-thrust-shaft-washer, like: thrust, start: '^Shaft washer', columns: [range, dmp P0+P6+P5, Vdp P0+P6+P5, dmp P4+P2, Vdp P4+P2]}
  # 18 | 30 | 0 | 13 | 10 | 0 | -8 | 6
  - {name: tolerance-thrust-housing-washer, like: thrust, start: '^Housing washer', columns: [range, Dmp P0+P6+P5, VDp P0+P6+P5, Dmp P4+P2, VDp P4+P2]}
  # 18 | 30 | 10 | 5 | 3 | 2 | 1,2
  - {name: tolerance-thrust-thickness, like: thrust, start: '^Variation of shaft washer', columns: [range, Si P0 P6 P5 P4 P2]}
  # 30 | 50 | +20 | -250 | +150 | -400
  - name: tolerance-thrust-height
    like: thrust
    start: 'Assembled thrust ball bearings Bearing height'
    columns: [range, Hs (single direction), Hs (double direction)]
  - name: chamfer-limits
    table: chamfer_limit
    start: 'Mounting chamfer dimensions tolerances'
    ditto: chamfer_mm
    variants: {radial: {family: radial}, thrust: {family: thrust}}
    repairs:
      - {printed: '^2,1\t-\t100\t3,8\t6\t4,5', right: '2,5\t-\t100\t3,8\t6\t-', evidence: 'this row belongs to 2.5, whose first range is missing below.'}
      - {printed: '^-\t280\t4\t', right: '2,1\t-\t280\t4\t', evidence: the label of this group stands on the row above.}
    # 0,3 | - | 40 | 0,6 | 1 | 0,8
    columns: chamfer_mm? over_mm up_to_mm max_radial_mm@radial max_axial_mm@radial max_radial_mm+max_axial_mm@thrust
  - name: chamfer-limits-tapered
    table: chamfer_limit
    start: '^Mounting chamfer dimension limits for tapered roller bearings$'
    ditto: chamfer_mm
    values: {family: tapered_metric}
    # 0,3 | - | 40 | 0,7 | 1,4
    columns: chamfer_mm? over_mm up_to_mm max_radial_mm max_axial_mm
  - name: chamfer-limits-inch
    start: '^Mounting chamfer dimension limits for tapered roller bearings \(inch'
    end: '^Three main criteria have'
    ignore: limits of the chamfers of inch bearings, which are given as formulas and have lost cells

  # 18 | 30 | -3,5 | -1,5 | -3 | -1 | -2 | 0 | -250 | 0
  - name: tolerance-matched-angular
    like: radial
    start: '^Deviation of main dimensions of high accuracy'
    variant: matched precision angular
    limits: lower upper
    columns: [range, dmp P4 UP P2, Bs P4+UP+P2]

  # 18 | 30 | +21 | 0 | +25 | -4 | 0 | -120 | 15
  - {name: tolerance-insert-inner, like: insert, start: '^Tolerances on inner rings of bearing with cylindrical', columns: [range, dmp, ds, Bs, Kia]}
  # 30 | 50 | +39 | 0 | +25 | 0
  - name: tolerance-insert-tapered-bore
    like: insert
    start: '^Tolerances on inner rings of bearings with tapered'
    variant: tapered bore 1:12
    columns: [range, dmp, d1mp-dmp]
  # 50 | 80 | 0 | -13 | 25
  - {name: tolerance-insert-outer, like: insert, start: '^Tolerances on outer ring', columns: [range, Dmp, Kea]}
  - name: insert-offsets-and-chamfers
    start: '^Tolerance for distance "h"'
    tables: 2
    ignore: limits of the offset and the chamfers of insert bearings

corrections:
  - section: tolerance-radial-p0-inner
    row: {symbol: Bs, variant: matched, over_mm: 315}
    field: lower_um
    printed: -63
    right: -630
    evidence: class P6, whose widths are the same, prints -630.
  - section: tolerance-radial-p5-inner
    row: {symbol: dmp, over_mm: 315}
    field: lower_um
    printed: -25
    right: -23
    evidence: class SP, whose bores are the same, prints -23, as does ISO 492.
  - &p2-ranges
    section: tolerance-radial-p2-inner
    row: {over_mm: 120}
    field: up_to_mm
    printed: 180
    right: 150
    evidence: the last three rows start at 120, 150 and 180, so each must end where the next step of ISO 492 starts.
  - {<<: *p2-ranges, row: {over_mm: 150}, printed: 150, right: 180}
  - {<<: *p2-ranges, row: {over_mm: 180}, printed: 180, right: 250}
  - section: tolerance-tapered-p0-outer
    row: {symbol: VDp, over_mm: 18}
    field: upper_um
    printed: 2
    right: 12
    evidence: in every other row it equals the width of Dmp, here 12, and it cannot be below VDmp.
  - &lost-sign
    section: tolerance-thrust-housing-washer
    row: {symbol: Dmp}
    field: lower_um
    printed: 13
    right: -13
    evidence: the upper limit is 0, and the rest of the column is negative.
  - {<<: *lost-sign, printed: 16, right: -16}
  - {<<: *lost-sign, printed: 19, right: -19}
  - section: tolerance-thrust-height
    row: {over_mm: 0}
    field: up_to_mm
    printed: 18
    right: 30
    evidence: the next row starts at 30, with the same limits.
