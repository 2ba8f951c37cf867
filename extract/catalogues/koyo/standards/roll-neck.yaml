sections:
  - name: roll-neck-seats
    publication: B2013E Roll Neck Bearings
    like: roll-neck-seats
    start: '^Table 1-1 Recommended fits for roll neck'
    # Each side ends in limits of wear.
    # 80 | 120 | 0 | -20 | -120 | -150 | -300 | 120 | 150 | 0 | -20 | +57 | +25 | +150 | 75
    columns:
      - &both over_mm@neck up_to_mm@neck _*2 upper_um@neck lower_um@neck _ over_mm@chock up_to_mm@chock _*2 upper_um@chock lower_um@chock _*2
      - over_mm@chock up_to_mm@chock _*2 upper_um@chock lower_um@chock _*2
  - name: roll-neck-seats-inch
    like: inch-roll-neck-seats
    start: '^Table 1-2 Recommended fits for roll neck'
    # 76.2 (3.0) | 101.6 (4.0) | +25 | 0 | -75 | -100 | -250 | - | 304.8 (12.0) | +25 | 0 | +75 | +50 | +150 | 150
    columns:
      - *both
      - over_mm@neck up_to_mm@neck _*2 upper_um@neck lower_um@neck _ over_mm@chock _*2 upper_um@chock lower_um@chock _*2
      - over_mm@neck up_to_mm@neck? _*2 upper_um@neck lower_um@neck _
  - {name: roll-neck-fits, like: roll-neck-fits, start: '^Table 1-3 Recommended fits'}
  - {name: roll-neck-shims-and-bolts, start: '^Table 1-5 Cork shim', ignore: shims and bolt torques for chocks}
  - {name: roll-neck-tolerance-roller-set, like: roller-set, start: '^Table 2-1 Tolerances of roller set'}
  # 150 | 180 | 0 | -25 | 0 | -18 | 0 | -13 | 31 | 23 | 10 | 19 | 14 | 10 | 19 | 14 | 7
  - name: roll-neck-tolerance-radial-bore
    like: radial-tolerance
    start: '^Table 2-2 \(1\) Radial bearing tolerances'
    columns: [range, dmp P0 P6 P5, Vdp P0 P6 P5 (series 0-1), Vdp P0 P6 P5 (series 2-4), Vdmp P0 P6 P5]
  # 150 | 180 | 30 | 18 | 8 | 10 | 0 | -250 | 0 | -250 | 0 | -250 | 0 | -500 | 0 | -500 | 0 | -380 | 30 | 30 | 8
  - name: roll-neck-tolerance-radial-inner
    like: radial-tolerance
    start: '^\(2\) Inner ring \(running'
    columns: [range, Kia P0 P6 P5, Sd P5, Bs P0 P6 P5, Bs P0 P6 P5 (matched), VBs P0 P6 P5]
  # 180 | 250 | 0 | -30 | 0 | -20 | 0 | -15 | 38 | 25 | 11 | 23 | 15 | 11 | 23 | 15 | 8
  - name: roll-neck-tolerance-radial-outside
    like: radial-tolerance
    start: '^\(3\) Outer ring \(outside'
    columns: [range, Dmp P0 P6 P5, VDp P0 P6 P5 (series 0-1), VDp P0 P6 P5 (series 2-4), VDmp P0 P6 P5]
  # 180 | 250 | 50 | 25 | 15 | 11 | 15
  - {name: roll-neck-tolerance-radial-outer, like: radial-tolerance, start: '^\(4\) Outer ring \(running', columns: [range, Kea P0 P6 P5, SD P5, Sea P5]}
  - {name: roll-neck-tolerance-multi-row-inner, like: multi-row-inner, start: '^Table 2-3 Tolerances'}
  - {name: roll-neck-tolerance-multi-row-outer, like: multi-row-outer, start: '^\(2\) Cup'}
  - {name: roll-neck-tolerance-inch-bore, like: inch-bore, start: '^Table 2-4 Tolerances'}
  - {name: roll-neck-tolerance-inch-outside, like: inch-outside, start: '^\(2\) Cup'}
  - {name: roll-neck-tolerance-inch-runout, like: inch-runout, start: '^\(3\) Radial runout'}
  - {name: roll-neck-tolerance-inch-double-row-width, like: inch-width, start: '^Double-row - 101', variant: double-row}
  - {name: roll-neck-tolerance-inch-tna-width, like: inch-width, start: '^Double-row \(TNA', variant: double-row TNA}
  - {name: roll-neck-tolerance-inch-four-row-width, like: inch-four-row-width, start: '^Four-row Total'}

corrections:
  - section: roll-neck-fits
    row: {zone: s6, over_mm: 1000}
    field: upper_um
    printed: 588
    right: 586
    evidence: ISO 286 starts s at 520 here, as printed, and IT6 is 66, as in the next row.
