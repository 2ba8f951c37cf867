layouts:
  # Each figure but a zero is followed by its value in inches.
  with-inches: {like: inch-tolerance, limits: upper _ lower}
  width-with-inches:
    like: inch-tolerance
    limits: upper _ lower _
    columns: [&range {read: range, limits: lower _ upper _}, {read: outside_range, limits: lower _ upper _}, Ts 4 2 3 0+00]

sections:
  - name: inch-tolerance-bore
    publication: BS001EN Inch Series Tapered Roller Bearings
    like: with-inches
    start: '^Table 5\.1 Tolerances'
    columns: [*range, dmp 4 2 3 0 00]
  - {name: inch-tolerance-outside, like: with-inches, start: '^\(2\) Cup', columns: [*range, Dmp 4 2 3 0 00]}
  - {name: inch-tolerance-single-row-width, like: width-with-inches, start: '^Single row 0', variant: single-row}
  - {name: inch-tolerance-double-row-width, like: width-with-inches, start: '^Double row 0', variant: double-row}
  - name: inch-tolerance-runout
    like: with-inches
    start: '^\(4\) Radial runout'
    columns: [*range, {read: Kia+Kea 4 2 3 0 00, limits: upper _}]
  - {name: inch-tolerance-j-series-inner, like: j-series-tolerance, start: '^Table 5\.2 Tolerances', columns: [range, dmp K N C B, Bs K N C B, Ts K N C B]}
  - name: inch-tolerance-j-series-outer
    like: j-series-tolerance
    start: '^\(2\) Outside diameter and width'
    columns: [range, Dmp K N C B, Cs K N C B, Kia K, Kea K, Kia N, Kea N, Kia C, Kea C, Kia B, Kea B]

  - {name: inch-fit-shafts, like: fit, start: '^Supplementary table 1 Shaft tolerances'}
  - {name: inch-fit-shafts-facing, like: tight-shafts, start: '^k 5 k 6 k 7'}
  # The right-hand page's own ranges have slipped, and its R7 cells above 50 mm hold several ranges each.
  - name: inch-fit-housings
    like: fit
    start: '^Supplementary table 2 Housing bore tolerances'
    tables: 2
    columns: [range, {read: E6 F6 F7 G6 G7 H6 H7 H8 H9 H10 JS5 JS6 JS7 J6 J7, one_cell: true}]
    facing: [K5 K6 K7 M5 M6 M7 N5 N6 N7 P6 P7, {read: R7, up_to_mm: 50}, rest]
    skip: {'^[1-9][\d ]*( \(over.*)?$': a finer range without figures of its own}
    repairs:
      - printed: '± (\d+) 0(?=\t)'
        right: '+\1 0'
        evidence: an H zone starts at 0, and B2007E prints the same cell with a plus sign.
