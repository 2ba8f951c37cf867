# Leaflets for rolling mills. They repeat bearings and raised ratings of BS008EN, which prints more and goes first.
defaults: {notation: space_thousands, precedence: 19, bore_code: []}

layouts:
  other roll neck:
    rating_basis: iso_281_x1.25
    bearing_type: tapered_roller
    row_count: 4
    designation: '\d{6}(?:-\d)?|(?=\S*[A-Z])(?=\S*\d\d)[A-Z\d][A-Z\d/-]+'
    by_designation: {/: {construction: inch}}
    # 220 | 295 | 315 | 315 | 1 930 | 3 910 | 429 | 47TS443032 | 53
    columns: d D Bi B C C0 Cu no mass
  other roll neck cylindrical:
    like: other roll neck
    bearing_type: cylindrical_roller
    # 200 | 280 | 200 | 200 | 222 | 1 820 | 3 090 | 365 | 313893-1 | 38
    columns: d D B+Bi Bo Fw C C0 Cu no mass

sections:
  - name: 'roll neck: tapered, four rows, sealed'
    publication: B2013E Roll Neck Bearings
    like: other roll neck
    start: '^Bore diameter Boundary dimensions \(mm\) Basic load ratings'
    closure: contact_seal
    closed_sides: 2
  - {name: 'roll neck: tapered, four rows', like: other roll neck, start: '^Bore diameter Boundary dimensions'}
  - {name: 'roll neck: cylindrical, strip mills', like: other roll neck cylindrical, start: '^Bore diameter Boundary dimensions'}
  - name: 'roll neck: tapered, for axial load'
    like: other roll neck
    start: '^Bore diameter Boundary dimensions'
    row_count: 2
    construction: double_cone
    second_rating_kind: axial
    # 305 | 500 | 200 | 200 | 2 220 | 5 490 | 533 | 45T615020 | 148 | 3.5
    columns: d D Bi B C2 C02 n no mass n  # radial bearings, of which only the axial ratings are printed
  - name: 'roll neck: tapered, two rows'
    like: other roll neck
    start: '^Bore diameter Outside diameter Boundary dimensions'
    row_count: 2
    construction: double_cup
    # 240 | 440 | 274 | 224 | 4 210 | 6 850 | 665 | 46T484427 | 180
    columns: d D B Bo C C0 Cu no mass
  - name: 'roll neck: spherical thrust'
    like: other roll neck
    start: '^Bore diameter Outside diameter Boundary dimensions'
    bearing_type: spherical_roller_thrust
    row_count: 1
    bore_code: iso
    # 180 | 360 | 69.5 | 52 | 109 | 2 650 | 6 890 | 426 | 29436B | 48
    columns: d D n n B C C0 Cu no mass
  - name: 'roll neck: tapered, four rows, section mills'
    like: other roll neck
    start: '^Bore diameter Outside diameter Boundary dimensions'
    # 450 | 595 | 390 | 352 | 6 970 | 15 600 | 1 410 | 48T906039A | 289
    columns: d D B+Bi Bo C C0 Cu no mass
  - name: 'roll neck: cylindrical, section mills'
    like: other roll neck cylindrical
    start: '^Bore diameter Outside diameter Boundary dimensions'
    tables: 1

  - name: 'backup rolls: backing'
    publication: B2012E Bearings for Multi-roll Mill Backup Rolls
    start: '^Boundary dimensions \(mm\) Basic load ratings'
    tables: 2
    bearing_type: backing
    rating_basis: unknown
    designation: '\d\d[A-Z]+\d[\dA-Z/+-]+'
    # 31.75 | 76.2 | 46.23 | 45.85 | 0.8 | 1.5 | 121 | 183 | 31.5 | 06DC0846A | 4 | 22.200 | 1.27 | 40 | ZR34
    columns: d D B+Bi Bo r r1 C C0 Cu no n n mass ...

corrections:
  - section: 'backup rolls: backing'
    row: {designation: 20DC26105DS}
    field: static_rating_kn
    printed: 787
    evidence: The narrower bearing above has 1 060 kN, and the fatigue limit points to about 1 270.
