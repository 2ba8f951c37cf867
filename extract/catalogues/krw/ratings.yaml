# Titles wander and sometimes name the wrong type, so sections start at their first designation.
# Every table prints C0 before C. The leading shaft size is dropped, as each row repeats d.
defaults:
  skip: {'Reihe/Series': a caption that lists the page's series}

layouts:
  plain:
    # 80 | 61916MA | 80 | 110 | 16 | 1,0 | 0,4 | 24 | 25 | 0,9 | 6300 | 5500
    columns: n? no d D B r mass C0 C Cu limiting reference?
  cylindrical:
    bearing_type: cylindrical_roller
    row_count: 1
    designation: '[A-Z]{1,4}\d\d ?[\d/]+[A-Z\d.]*'

sections:
  - name: deep groove
    like: plain
    start: '^(?:\d+ )?6\d{3,4}M\w* \d+ \d+ '
    bearing_type: deep_groove_ball
    row_count: 1
    designation: '1?6[\d/]{3,}[A-Z][A-Z\d.]*'
  - name: angular contact
    start: '^(?:\d+ )?7\d{3,4}\S*MP\w* \d+ \d+ '
    bearing_type: angular_contact_ball
    row_count: 1
    contact_angle_deg: 30
    by_designation: {'\dB': {contact_angle_deg: 40}}
    designation: '7\d\d?/?\d{2,3}(?:[A-Z][A-Z\d.]*)?'
    end: '^Four point bearings'
    # 80 | 71816MP | 80 | 100 | 10 | 0,6 | 0,3 | 31,0 | 0,1 | 19 | 14 | 0,3 | 5600
    columns: n? no d D B r r1 a mass C0 C Cu limiting reference?
  - name: four point
    start: '^(?:\d+ )?QJ?\d{3,4}\S+ \d+ \d+ '
    bearing_type: four_point_ball
    row_count: 1
    contact_angle_deg: 23
    # At equal C0 and size, C is 0.78 times the other makers' for the Q and the light QJ sizes, which fits no basis.
    # For QJ3, QJ23, QJ221 and up and QJ1034 and up it is 1.24 times theirs (42 sizes, 1.15 to 1.31).
    rating_basis: unknown
    by_designation:
      '^QJ': {contact_angle_deg: 35}
      '^QJ(?:2?3\d\d|2(?:2[1-9]|[3-9]\d)|10(?:3[4-9]|[4-9]\d))(?!\d)': {rating_basis: iso_281_x1.25}
    designation: 'QJ?[\d/]+[A-Z\d.]*'
    columns:
      # 80 | QJ1016MPA | 80 | 125 | 22 | 1,1 | 72 | 1,1 | 83 | 56 | 4 | 8800 | 5400
      - n? no d D B r a mass C0 C Cu limiting reference
      # 240 | QJ1948MPA | 240 | 320 | 38 | 2,1 | 196 | 8,93 | 480 | 209 | 18 | 1600
      - n? no d D B r a mass C0 C Cu n  # a lone speed could be either
  - name: angular contact thrust
    start: '^(?:\d+ )?234\d{3}\S* \d+ '
    bearing_type: angular_contact_thrust_ball
    row_count: 2
    construction: double_direction
    designation: '234[\d/]+\.SP'
    bore_code: '2344(?P<code>\d\d)'
    # 80 | 234416.SP | 80 | 125 | 110 | 54 | 27 | 13.5 | 1.1 | 0.3 | 6.5 | 2.16 | 120 | 52 | 5,0 | 4500 | 6000
    columns: n? no d D n B n n r r1 n mass C0 C Cu grease oil
  - name: cylindrical roller
    like: cylindrical
    start: '^(?:\d+ )?NU\d{3,4}\S+ \d+ \d+ '
    # 115 | NU323E.M2A | 115 | 250 | 53 | 3,0 | 3,00 | 149,5 | 14,50 | 552 | 454 | 68 | 2800 | 2800
    columns: n? no d D B r r1 Fw mass C0 C Cu limiting reference?
    by_designation: {'^NU4\d\d\D': {without: r1}}  # the 4 series prints stray figures there
    declares:
      - rule: &types 'KRW Rolling Bearings, page 177: the ratings and speeds of type NU stand for the other types.'
        of: '^NU(?=\d)'
        numbers: [NJ, NUP]
        without: mass
      - rule: *types
        of: '^NU(?=\d)'
        numbers: N
        without: [mass, Fw, r1]
      - rule: 'KRW Rolling Bearings, page 177: type NU is also supplied without its inner ring, as RNU.'
        of: '^NU(?=\d)'
        numbers: RNU
        construction: no_inner_ring
        take: {d: Fw}
        without: [mass, r1]
  - name: cylindrical roller, inch
    like: cylindrical
    start: '^(?:\S+ ){0,2}X?[LM]RJA?\d\S+ \d'
    construction: inch
    designation: 'X?[LM]RJA?\d+(?: 1/2 )?\S*'
    bore_code: []
    patterns: {inches: '\d{1,2}(?: ?[¼½¾]| ?\d/\d)?'}
    # 3 | LRJ3.MPB | 3 | 76,200 | 146,050 | 26,988 | 2,38 | 1,9 | 147 | 139 | 4900 | 6600
    columns: _:inches? no _:inches d D B r Ew? mass C0 C grease oil
  - name: cylindrical roller, several rows
    like: cylindrical
    start: '^(?:\d+ )?NNU?\d{4}\S+ \d+ \d+ '
    row_count: 2
    by_designation: {'^NN?U60': {row_count: 4}}
    # 100 | NNU4920M | 100 | 140 | 40 | 1,1 | 6,5 | 113 | 1,9 | 253 | 128 | 36 | 4810
    columns: n? no d D B r n? FE mass C0 C Cu limiting
  - name: full complement
    like: cylindrical
    start: '^(?:\d+ )?(?:NCF|NJG)\d{4}\S+ \d+ \d+ '
    construction: full_complement
    # 40 | NCF3008V | 40 | 68 | 21 | 1,0 | 1,6 | 62,0 | 0,3 | 68 | 56 | 10 | 6000 | 4300
    columns: n? no d D B r n FE mass C0 C Cu limiting reference
  - name: full complement, two rows
    like: cylindrical
    start: '^(?:\d+ )?NNC[FL]?\d\d ?\d\dV \d+ \d+ '
    row_count: 2
    construction: full_complement
    # 60 | NNC49 12V | 60 | 85 | 25 | 1 | - | 4,8 | 79,0 | 0,5 | 123 | 76 | 17 | 4480 | 3160
    columns: n? no d D B r n n? Ew mass C0 C Cu limiting reference
  - name: full complement, several rows
    like: cylindrical
    start: '^(?:\d+ )?NNU6\d{3}V \d+ \d+ '
    row_count: 4
    construction: full_complement
    # 70 | NNU6914V | 70 | 100 | 54 | 1.0 | 1.3 | 4.5 | 78.45 | 1.4 | 445 | 188 | 55,5 | 1500 | 3000
    columns: n? no d D B r n n? Fw mass C0 C Cu limiting reference
  - name: wheelset
    like: cylindrical
    start: '^\d+ WJP?\d+x\S+ \d+ '
    designation: 'WJP?\d+x\S+'
    bore_code: 'WJP?(?P<mm>[\d,]+)x'
    # 90 | WJ90x160x52,4 | 90 | 160 | 52,4 | 2,0 | 107,0 | 5,0 | 322 | 240 | 3500 | 4300
    columns: n? no d D B r Fw mass C0 C grease oil
  - {name: wheelset parts, start: '^\d+ LWJP?\d+x', ignore: 'rings and ribs of wheelset bearings, with no ratings'}
  - name: cylindrical roller thrust
    start: '^(?:\d+ )?8\d{4}M \d+ \d+ '
    bearing_type: cylindrical_roller_thrust
    designation: '8[\d/]{4,}[A-Z][A-Z\d.]*'
    # 40 | 81108M | 40 | 42 | 60 | 60 | 13 | 3,5 | 0,6 | 0,1 | 110 | 36 | 15 | 5400 | 2600
    columns: n? no d n n D B n r mass C0 C Cu limiting reference?
  - name: tapered roller
    start: '^(?:\d+ )?3\d{4}X? \d[A-G]{2} \d+ '
    bearing_type: tapered_roller
    row_count: 1
    designation: '3\d\d/?\d{2,3}[A-Z]*'
    patterns: {series: '\d[A-G]{2}'}
    # 60 | 32012X | 4CC | 60 | 95 | 23,0 | 23,0 | 17,5 | 1,5 | 1,5 | 21,0
    columns: n? no iso355:series? d D B Bi Bo r r1 a
    # 0,43 | 1,4 | 0,77 | 0,6 | 120 | 80 | 17 | 6700 | 4450
    facing: e Y Y0 mass C0 C Cu limiting reference
  - name: spherical roller, single row
    like: plain
    start: '^(?:\d+ )?20\d{3}[A-Z]\S* \d+ \d+ '
    bearing_type: spherical_roller
    end: '^Double row spherical roller bearings'
    row_count: 1
    designation: '20[\d/]{3,}[A-Z][A-Z\d.]*'
  - name: spherical roller
    start: '^(?:\d+ )?2[234]\d{3}EA\S* \d+ \d+ '
    bearing_type: spherical_roller
    row_count: 2
    designation: '2[\d/]{4,}[A-Z][A-Z\d.]*'
    columns:
      # 80 | 22216EA.S.M | 80 | 140 | 33 | 2,0 | 6,5 | 0,22 | 3,1 | 4,6 | 3,0 | 2,0 | 260 | 208 | 37 | 2900 | 3500
      - n? no d D B r n e Y1 Y2 Y0 mass C0 C Cu limiting reference
      # 24976EA.S.M | 380 | 520 | 140 | 4,0 12,2 | 0,23 | 2,9 | 4,3 | 2,8 | 92,0 | 5162 | 2242 | 545 | 610
      - n? no d D B r n e Y1 Y2 Y0 mass C0 C Cu n  # a lone speed could be either
    # The table of sleeves on page 247 shows K30 for series 240 and 241. It names no taper for series 248 and 249.
    declares:
      - rule: &bores >-
          KRW Rolling Bearings, page 243: double-row spherical roller bearings have a cylindrical or a tapered bore.
        of: '^(2[123][\d/]+[A-Z]*)'
        numbers: '\1K'
        bore_form: tapered
        without: mass
      - rule: *bores
        of: '^(24[01][\d/]+[A-Z]*)'
        numbers: '\1K30'
        bore_form: tapered
        without: mass
  - {name: accessories, start: '^Spannhülsen', ignore: 'loose rollers are not bearings'}
