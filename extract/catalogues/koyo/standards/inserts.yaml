layouts:
  insert-tolerance: {like: tolerance, family: insert}

sections:
  # j6 | h6 | h7 | h8
  - name: insert-recommended-shafts
    publication: B2007E Insert Bearing Units
    table: fit_recommendation
    start: '^Table 10\.1 Tolerance of shaft'
    bearing_types: insert_ball
    cases:
      - &set-screws {at: '^j6 h6 h7 h8$', load_case: 'set screws; the faster the shaft, the tighter the zone', zone: j6}
      - {<<: *set-screws, zone: h6}
      - {<<: *set-screws, zone: h7}
      - {<<: *set-screws, zone: h8}
  # 6 | 10 | + 7 | - 2 | 0 | - 9 | 0 | -15 | 0 | -22
  - {name: insert-fit-shafts-loose, like: fit, start: '^over up to upper lower', columns: [range, j6 h6 h7 h8]}
  - {name: insert-fit-shafts-tight, like: fit, start: '^Table 10\.2 Tolerance of shaft'}
  - {name: insert-shaft-form, start: '^Table 10\.3 Tolerance of shaft', ignore: form tolerances of shafts}
  - {name: insert-fit-shafts-blower, like: fit, start: '^Table 10\.4 Tolerance of shaft'}
  - {name: insert-fit-shafts-sleeve, like: fit, start: '^Table 10\.5 Tolerance of shaft'}
  - {name: insert-fit-housings-cartridge, like: fit, start: '^Table 10\.8 Tolerance of cylindrical bore'}

  # 30 | 50 | 0 | -11 | 20
  - {name: insert-tolerance-outer, like: insert-tolerance, start: '^Table 11\.2 Tolerances', columns: [range, Dmp, Kea]}
  # 10 | 18 | +15 | 0 | 10 | +100 | -100 | 0 | -120 | 15
  - {name: insert-tolerance-inner, like: insert-tolerance, start: '^Table 11\.1 Tolerances', columns: [range, dmp, Vdp, Hs, Bs+Cs, Kia]}
  # 18 | 31.75 | +13 | 0 | 6 | 8
  - {name: insert-tolerance-blower, like: insert-tolerance, start: '^Table 11\.3 Tolerances', variant: blower S5, columns: [range, dmp, Vdp, Kia]}
  # 30 | 50 | +39 | 0 | +25 | 0 | 16
  - name: insert-tolerance-tapered-bore
    like: insert-tolerance
    start: '^Table 11\.4 Tolerances'
    variant: tapered bore 1:12
    columns: [range, dmp, d1mp-dmp, Vdp]
  - name: insert-chamfers-and-housings
    start: '^Table 11\.5 '
    ignore: limits of chamfers and of the units' housings
  # 10 | 18 | 0 | 9 | 3 | 18 | 10 | 25 | 11 | 25 | 18 | 33 | 25 | 45
  - {name: insert-clearance, like: clearance, start: '^Table 11\.9 Standard values', bearing_type: insert_ball, columns: [range, C2 CN GN C3 C4 C5]}
  - name: insert-measuring-loads
    start: 'Measured load Correction of clearance'
    tables: 1
    ignore: allowances for the load under which a clearance is measured

  - {name: insert-fit-shafts, like: fit, start: '^Supplementary table 6 Shaft tolerances \(deviation'}
  - {name: insert-fit-shafts-facing, like: tight-shafts, start: '^k 5 k 6 k 7'}
  - {name: insert-fit-housings, like: fit, start: '^Supplementary table 7 Housing bore tolerances \(deviation'}
  # + 1 - 8 | + 2 - 11 | + 6 - 15 | - 5 - 14 | - 4 - 17 | 0 - 21 | - 12 - 21 | - 11 - 24 | - 7 - 28 | - 18 - 31 ...
  - name: insert-fit-housings-facing
    like: fit
    start: '^K 5 K 6 K 7'
    columns: [{read: K5 K6 K7 M5 M6 M7 N5 N6 N7 P6 P7, optional: true, main_step: true}, R7, range, rest]
