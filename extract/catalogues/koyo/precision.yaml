# B2005E-3. A plain number such as NN3020 or 30204JR is not marked `precision`: its class is a suffix, and it is the
# general catalogue's bearing. Ratings of such numbers repeat that catalogue's raised figures. Against the other makers'
# C at equal size and static rating: angular contact 1.25 (median of 118), cylindrical 1.25 to 1.28 (104), double
# direction 1.30 (20), tapered 1.31 (89).
defaults: {notation: space_thousands, precedence: 20, rating_basis: iso_281_x1.25}

layouts:
  precision angular:
    bearing_type: angular_contact_ball
    row_count: 1
    construction: precision
    contact_angle_deg: 30
    by_designation: {'\dC': {contact_angle_deg: 15}, '\dCA': {contact_angle_deg: 20}, ^3NC: {construction: ceramic}}
    designation: '(?:3NC)?HA[RCDX]\d{3}(?:CA?)?|7\d{3}C?-5'
    bore_code: '(?:(?:3NC)?HA[A-Z]|7)\d(?P<code>\d\d)'
    skip: {'^(?:\d\d°|⊗|\d\.\d)': load and speed factors that are repeated on every page}
  precision cylindrical:
    bearing_type: cylindrical_roller
    designation: '(?:3NC|HA)?N(?:NU?)?\d{4}B?K?'
    bore_code: '(?:3NC)?[A-Z]+\d\d(?P<code>\d\d)'
    by_designation: {^3NC: {construction: [ceramic, precision]}, ^HAN: {construction: precision}}
  precision axial:
    bearing_type: angular_contact_thrust_ball
    row_count: 1
    contact_angle_deg: 60

sections:
  - name: 'precision: angular contact, NX'
    publication: B2005E-3 Precision Bearings for Machine Tools
    like: precision angular
    start: '^3NCHAX000CA series$'
    end: '^Basic load ratings in case of multiple-row'
    # 50 | 72 | 12 | 0.6 | 0.3 | 3NCHAX910CA | 13.5 | 6.50 | 0.240 | 65 000 | 17.1 | 0.109 | 6.32 | 1.5 | 2.0 | 54.50 |
    #   52.5 | 67.50 | 0.6 | 0.3 | 6 000 | 0.01-0.02 | 3NCHAX910CA
    columns: d? D B r r1 no C C0 Cu oil a mass n*3 da db Da ra rb ...
  - name: 'precision: angular contact'
    like: precision angular
    start: '^d \d+ ~ \(\d+\)$'
    end: '^2\. Cylindrical Roller Bearings$'
    # 10 | 22 | 6 | 0.3 | 0.15 | - | 7900C-5 | 3.75 | 1.50 | 0.060 | 14.2 | 78 000 | 120 000 | 5.1 | 0.44 | 0.008 | 1.1 |
    #   - | - | 12.5 | - | 19.5 | 20.8 | 0.3 | 0.15 | - | 1 500 | 0.01~0.02 | 7900C-5
    columns: d? D B r r1 n no C C0 Cu f0 grease oil a n mass n*3 da db Da Db_max ra rb ...
  - name: 'precision: cylindrical, NX'
    like: precision cylindrical
    start: '^HAN1000B/BK series$'
    row_count: 1
    # 45 | 75 | 16 | 1 | 0.6 | 67.5 | HAN1009B | HAN1009BK | 36.9 | 29.9 | 3.90 | 40 000 | 50 | 70 | 68.5 | 1 | 0.6 |
    #   0.224 | 0.219
    columns: d D B r r1 Ew no@plain no@taper C C0 Cu oil da Da Da_min ra rb mass@plain mass@taper
  - name: 'precision: cylindrical, NN'
    like: precision cylindrical
    start: '^NN3000\(K\) series$'
    row_count: 2
    # 25 | 47 | 16 | 0.6 | 41.3 | NN3005 | NN3005K | 32.2 | 30.0 | 5.20 | 19 000 | 23 000 | 2 | 4 | 29 | 43 | 42 | 0.6 |
    #   3.5 | 0.127 | 0.123
    columns: d D B r Ew no@plain no@taper C C0 Cu grease oil n n da Da Da_min ra n mass@plain mass@taper
  - name: 'precision: cylindrical, NNU'
    like: precision cylindrical
    start: '^NNU4900\(K\) series$'
    row_count: 2
    # 100 | 140 | 40 | 1.1 | 113 | NNU4920 | NNU4920K | 173 | 258 | 32.9 | 5 600 | 6 800 | 2.5 | 6 | 106.5 | 111 | 115 |
    #   133.5 | 1 | 61 | 1.95 | 1.87
    columns: d D B r Fw no@plain no@taper C C0 Cu grease oil n n da da_max n Da ra n mass@plain mass@taper
  - name: 'precision: cylindrical, N'
    like: precision cylindrical
    start: '^N1000\(K\) series$'
    end: '^3\. Angular Contact Ball Bearings for Axial Load$'
    row_count: 1
    # 30 | 55 | 13 | 1 | 0.6 | 48.5 | N1006 | N1006K | 23.4 | 18.4 | 2.05 | 18 000 | 21 000 | 35 | 50 | 49.5 | 1 | 0.6 |
    #   4.8 | 0.138 | 0.135
    columns: d D B r r1 Ew no@plain no@taper C C0 Cu grease oil da Da Da_min ra rb n mass@plain mass@taper
  - name: 'precision: double direction'
    like: precision axial
    start: '^234400B series$'
    row_count: 2
    construction: [double_direction, precision]
    designation: '23[49][47]\d\dB'
    bore_code: '23[49]4(?P<code>\d\d)'  # series 2347 and 2397 sit beside the large end of a taper
    # 30 | 32 | 55 | 32 | 16 | 1 | 0.6 | 234406B | 234706B | 17.5 | 23.6 | 6 700 | 9 500 | 48.5 | 47 | 8 | 2 | 4.5 | 40 |
    #   50.5 | 1 | 0.6 | 0.3~0.45 | 0.296 | 0.272
    columns: d@small d@large D B n r r1 no@small no@large C C0 grease oil n*5 da Da ra rb _ mass@small mass@large
  - name: 'precision: axial pairs'
    like: precision axial
    start: '^ACT000DB/BDB series$'
    end: '^4\. Tapered Roller Bearings$'
    construction: [matched_pair, precision]
    width_is_of_set: true
    contact_angle_deg: 30
    by_designation: {BDB: {contact_angle_deg: 40}}
    rating_basis: unknown  # no other maker or publication prints them
    designation: 'ACT\d{3}B?DB'
    # 30 | 55 | 24 | 1 | 0.6 | ACT006DB | 18.9 | 26.6 | 15 000 | 20 000 | 2.92 | 48.5 | 41 | 50 | 1 | 0.6 | 3 | 0.235
    columns: d? D B r r1 no C C0 grease oil n spread da Da ra rb n n  # the mass is that of one row
  - name: 'precision: tapered'
    start: ['^4\. Tapered Roller Bearings$', '^d \d+ ~ \d+$']
    end: '^5\. Support Bearings and Support Bearing Units'
    bearing_type: tapered_roller
    row_count: 1
    designation: '3\d{3,4}JR(?:-\d)?'
    bore_code: '3\d\d(?P<code>\d\d)'
    skip: {'^1 0 0\.4 Y': load factors in the head of the page}
    # 17 | 40 | 13.25 | 12 | 11 | 1 | 1 | 30203JR | 26.0 | 20.7 | 2.85 | 10 000 | 14 000 | 10.1 | 44 | 3 | 5.25 | 22.5 |
    #   23 | 34.5 | 33 | 37 | 2 | 2 | 1 | 1 | 0.35 | 1.74 | 0.96 | 0.081
    columns: d? D B Bi Bo r r1 no C C0 Cu grease oil a n*3 da da_max Da Da_min Db_min Sa Sb ra rb e Y Y0 mass
  - name: 'precision: ball screw support'
    like: precision axial
    start: '^SAC0000B, SAC00000B series$'
    tables: 1
    construction: precision
    rating_basis: unknown  # no static rating is printed by which to compare them
    designation: 'SAC\d{4,5}B'
    bore_code: 'SAC(?P<mm>\d\d)'
    # 17 | 47 | 15 | 1 | 0.6 | 32.5 | 34.3 | 68.6 | 103 | 6 300 | 8 000 | SAC1747B | 3.7 | 25.5 | 33.7 | 33.5 | 41 |
    #   2.15 | 2.92 | 4.3 | 140 | 180 | 280 | 695 | 1 030 | 1 390 | 0.130
    columns: d? D B r r1 C n*3 grease oil no n*14 mass

corrections:
  - section: 'precision: tapered'
    row: {bore_mm: 95}
    field: designation
    printed: 3021JR
    right: 30219JR
    evidence: &digit A digit is lost; the general catalogue prints the whole number with this size and these ratings.
  - section: 'precision: tapered'
    row: {bore_mm: 95}
    field: designation
    printed: 3221JR
    right: 32219JR
    evidence: *digit
