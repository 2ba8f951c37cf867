layouts:
  # Each figure but a zero is followed by its value in inches.
  with-inches: {like: inch-tolerance, limits: upper _ lower}
  # 101.6 | 4 | 304.8 | 12 | 0 | 0 | 2 133.6 | 84 | 356 | 0.0140 | -254 | -0.0100 | 203 | 0.0080 | 0 | 0 | 203 ...
  width-with-inches:
    like: inch-tolerance
    limits: upper _ lower _
    columns: [&range {read: range, limits: lower _ upper _}, {read: outside_range, limits: lower _ upper _}, Ts 4 2 3 0+00]

sections:
  # 76.2 | 3.0 | 304.8 | 12.0 | 25 | 0.0010 | 0 | 25 | 0.0010 | 0 | 13 | 0.0005 | 0 | 13 | 0.0005 | 0 | 8 ...
  - name: inch-tolerance-bore
    publication: BS001EN Inch Series Tapered Roller Bearings
    like: with-inches
    start: '^Table 5\.1 Tolerances'
    columns: [*range, dmp 4 2 3 0 00]
  # 304.8 | 12.0 | 609.6 | 24.0 | 51 | 0.0020 | 0 | 51 | 0.0020 | 0 | 25 | 0.0010 | 0 | - | - | - | - | - | -
  - {name: inch-tolerance-outside, like: with-inches, start: '^\(2\) Cup', columns: [*range, Dmp 4 2 3 0 00]}
  - {name: inch-tolerance-single-row-width, like: width-with-inches, start: '^Single row 0', variant: single-row}
  - {name: inch-tolerance-double-row-width, like: width-with-inches, start: '^Double row 0', variant: double-row}
  # 304.8 | 12 | 609.6 | 24 | 51 | 0.0020 | 38 | 0.0015 | 18 | 0.0007 | - | - | - | -
  - name: inch-tolerance-runout
    like: with-inches
    start: '^\(4\) Radial runout'
    columns: [*range, {read: Kia+Kea 4 2 3 0 00, limits: upper _}]
  # 10 | 18 | 0 | -12 | 0 | -12 | 0 | -7 | 0 | -5 | 0 | -120 | 0 | -50 | 0 | -200 | 0 | -200 | 200 | 0 | 100 ...
  - {name: inch-tolerance-j-series-inner, like: j-series-tolerance, start: '^Table 5\.2 Tolerances', columns: [range, dmp K N C B, Bs K N C B, Ts K N C B]}
  # 18 | 30 | 0 | -12 | 0 | -12 | 0 | -8 | 0 | -6 | 0 | -120 | 0 | -100 | 0 | -200 | 0 | -200 | 15 | 18 | 15 ...
  - name: inch-tolerance-j-series-outer
    like: j-series-tolerance
    start: '^\(2\) Outside diameter and width'
    columns: [range, Dmp K N C B, Cs K N C B, Kia K, Kea K, Kia N, Kea N, Kia C, Kea C, Kia B, Kea B]

  - {name: inch-fit-shafts, like: fit, start: '^Supplementary table 1 Shaft tolerances'}
  - {name: inch-fit-shafts-facing, like: tight-shafts, start: '^k 5 k 6 k 7'}
  # The right-hand page's own ranges have slipped, and its R7 cells above 50 mm hold several ranges each.
  # 18 | 30 | + 53 + 40 | + 33 + 20 | + 41 + 20 | +20 + 7 | + 28 + 7 | +13 0 | + 21 0 | + 33 0 | ± 52 0 | ± 84 ...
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
