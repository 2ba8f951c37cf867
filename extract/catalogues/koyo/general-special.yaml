# B2001E-7, bearings for special purposes. The catalogue denies such bearings the steel that earns its factor of 1.25,
# but does not list them. A ratio is the printed C over the ISO 281 figure that C0 and the sizes give, calibrated on the
# nine nearest bearings of known basis. Linear bearings are rated for 50 km.
defaults: {notation: space_thousands, precedence: 30, rating_basis: unknown, bore_code: []}

layouts:
  general thin section:
    bearing_type: deep_groove_ball
    row_count: 1
    construction: [thin_section, inch]
    second_rating_kind: axial
    # With balls of half the section, and as many as C0 needs by ISO 76, the printed C of the 132 open deep groove
    # sizes is 1.00 times that of ISO 281.
    rating_basis: iso_281
    variants:
      angular: {bearing_type: angular_contact_ball, contact_angle_deg: 30}
      four: {bearing_type: four_point_ball, contact_angle_deg: 30}
    designation: 'K[A-Z][CAX]\d{3}(?: 2?RD)?'
  # The mass is that of the whole unit, and the width that of the outer ring.
  general axle unit:
    row_count: 2
    closure: contact_seal
    closed_sides: 2
    patterns: {unit: 'JB\d+[A-Z]?', limits: '\d+\.\d{3} \d+\.\d{3}'}
  general linear:
    bearing_type: linear_ball
    force_unit: N
    mass_unit: g
    designation: 'SD(?:M[FK]?|E)\d+S?(?:AJ|OP)?(?:MG)?'

sections:
  - name: 'general: thin section'
    publication: B2001E-7 Ball & Roller Bearings
    like: general thin section
    start: ['^Table 1 K-series super thin section ball bearings', '^open type$']
    # 25.4 | 34.925 | 4.762 | 0.4 | KTC010 | 2.50 | 1.95 | KTA010 | 2.65 | 2.20 | 3.45 | 6.70 | KTX010 | 2.15 | 1.65 |
    #   3.70 | 7.15 | 0.012 | 0.011 | 0.012
    columns: d? D B r no@deep C@deep C0@deep no@angular C@angular C0@angular C2@angular C02@angular
      no@four C@four C0@four C2@four C02@four mass@deep mass@angular | mass@four
  - name: 'general: thin section, sealed'
    like: general thin section
    start: '^sealed type$'
    # 101.6 | 120.65 | 12.7 | 11.1 | 0.4 | KUC040 2RD | 10.3 | 12.4 | KJA040 RD | 11.2 | 14.9 | 14.7 | 45.1 |
    #   KUX040 2RD | 8.95 | 10.6 | 14.8 | 50.0 | 0.249 | 0.222 | 0.249
    columns: d D B B@angular r no@deep C@deep C0@deep no@angular C@angular C0@angular C2@angular C02@angular
      no@four C@four C0@four C2@four C02@four mass@deep mass@angular mass@four
  - name: 'general: railway, introduction'
    start: '^Bearings for railway rolling stock axle journals$'
    ignore: width tolerances and seats that hold for axle journal bearings only
  - name: 'general: railway'
    start: '^Cylindrical roller bearings for railway rolling stock axle journals$'
    bearing_type: cylindrical_roller
    row_count: 2
    rating_basis: iso_281  # 1.03 over 37, four fifths of them between 0.99 and 1.06
    designation: 'JC\d+[A-Z]?(?:-\d)?|\d{1,2}[A-Z]{1,3}[\dA-Z/]{2,}'
    rewrite: {'\((\d+[A-Z][^)]*)\)': '\1'}  # brackets mark the bearings that follow the UIC standard
    # 85 | 150 | 130 | 120 | 101.5 | 1.1 | (7) | 369 | 592 | 2U2217SC | 3 | 8.6
    columns: d? D B+Bi Bo Fw r n C C0 no n mass
  - name: 'general: railway units, cylindrical'
    like: general axle unit
    start: '^Sealed type cylindrical roller bearings for railway'
    bearing_type: cylindrical_roller
    construction: unit
    rating_basis: iso_281  # 1.04 over 8
    designation: '(?:S-)?JC\d+|\d\dRDC[\d/]+[A-Z]?'
    # JB1380D | 5 | 120 | 230 | 150 | 171 | 155 | 43 | 70 | 113 | 42 | 42 | 33 | M110x2 | 85 | 25 | 130 | 152 | JC32 |
    #   831 | 1 290 | 39.0
    columns: n? _:unit n d D B+Bo ... no C C0 n
  - name: 'general: railway units, tapered'
    like: general axle unit
    start: '^Sealed type tapered roller bearings for railway'
    bearing_type: tapered_roller
    construction: [unit, double_cup]
    rating_basis: unknown  # 0.93 over 11, from 0.85 to 1.08
    by_designation: {^HM: {construction: inch}}
    designation: 'HM\d+/HM\d+XD|JT\d+'
    rewrite: {'/ HM': /HM, '^.*?\tJB\w+\t': ''}  # class, axle size and unit number come first
    # JB1204P | 144.450 | 144.564 144.539 | 220.662 | 155.575 | 163.512 | 178.613 178.562 | 241.3 | 127.0 | 150.8 |
    #   46.0 | 36.8 | 160.0 | 164.1 | JB704 | 166.7 | 96.8 | 221.5 | 181.8 | 136.5 | 1-8 UNC | 98.4 |
    #   HM129848/ HM129814XD | 667 | 1380 | 0.26 | 2.55 | 3.80 | 2.50 | 35.0 | 10.8
    columns: 'd _:limits D n B+Bo ... no C C0 e Y1 Y2 Y0 n n'
  - name: 'general: linear, introduction'
    start: '^Linear ball bearings$'
    ignore: load factors and tolerances that hold for linear bearings only
  - name: 'general: linear'
    like: general linear
    start: '^d \d+ ~ \(\d+\) mm$'
    by_designation: {AJ|OP: {construction: split}, OP: {without: mass}}
    # 10 | 10 | 19 | 29 | 22 | 1.3 | 18 | 1 | 6.8 | 80° | SDM10 | SDM10AJ | SDM10OP | 4 | 4 | 3 | 259 | 424 | 27
    columns: n? d D B n*5 _ no*3 n*3 C C0 mass
    declares:
      - rule: &seals >-
          B2001E-7, note 1 below the linear ball bearings: U or UU after the bore number gives a seal on one side or on
          both.
        of: &bore_number '^(SD[ME]\d+)(?![\dS])'
        numbers: '\1U'
        closure: contact_seal
        closed_sides: 1
        without: mass
      - rule: *seals
        of: *bore_number
        numbers: '\1UU'
        closure: contact_seal
        closed_sides: 2
        without: mass
  - name: 'general: linear, flanged'
    like: general linear
    start: '^flanged type$'
    construction: flanged
    patterns: {bolt: 'M\d+'}
    # 6 | 6 | 12 | 19 | 28 | 22 | 5 | 20 | M3 | SDMF6 | SDMK6 | 3 | 108 | 186 | 23
    columns: n? d D B n*4 _:bolt no@round no@square n C | C0 mass@round
  - name: 'general: locknuts'
    start: '^Locknuts, lockwashers & lock plates$'
    ignore: lock plates
  - name: 'general: supplementary tables'
    start: '^Supplementary table \d+ '
    ignore: standard boundary dimensions with no ratings, snap rings, conversion tables and indexes
