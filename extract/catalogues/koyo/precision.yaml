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
    columns: d? D B r r1 no C C0 Cu oil a mass n*3 da db Da ra rb ...
  - name: 'precision: angular contact'
    like: precision angular
    start: '^d \d+ ~ \(\d+\)$'
    end: '^2\. Cylindrical Roller Bearings$'
    columns: d? D B r r1 n no C C0 Cu f0 grease oil a n mass n*3 da db Da Db_max ra rb ...
  - name: 'precision: cylindrical, NX'
    like: precision cylindrical
    start: '^HAN1000B/BK series$'
    row_count: 1
    columns: d D B r r1 Ew no@plain no@taper C C0 Cu oil da Da Da_min ra rb mass@plain mass@taper
  - name: 'precision: cylindrical, NN'
    like: precision cylindrical
    start: '^NN3000\(K\) series$'
    row_count: 2
    columns: d D B r Ew no@plain no@taper C C0 Cu grease oil n n da Da Da_min ra n mass@plain mass@taper
  - name: 'precision: cylindrical, NNU'
    like: precision cylindrical
    start: '^NNU4900\(K\) series$'
    row_count: 2
    columns: d D B r Fw no@plain no@taper C C0 Cu grease oil n n da da_max n Da ra n mass@plain mass@taper
  - name: 'precision: cylindrical, N'
    like: precision cylindrical
    start: '^N1000\(K\) series$'
    end: '^3\. Angular Contact Ball Bearings for Axial Load$'
    row_count: 1
    columns: d D B r r1 Ew no@plain no@taper C C0 Cu grease oil da Da Da_min ra rb n mass@plain mass@taper
  - name: 'precision: double direction'
    like: precision axial
    start: '^234400B series$'
    row_count: 2
    construction: [double_direction, precision]
    designation: '23[49][47]\d\dB'
    bore_code: '23[49]4(?P<code>\d\d)'  # series 2347 and 2397 sit beside the large end of a taper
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
    columns: d? D B r r1 no C C0 grease oil n spread da Da ra rb n n  # the mass is that of one row
  - name: 'precision: tapered'
    start: ['^4\. Tapered Roller Bearings$', '^d \d+ ~ \d+$']
    end: '^5\. Support Bearings and Support Bearing Units'
    bearing_type: tapered_roller
    row_count: 1
    designation: '3\d{3,4}JR(?:-\d)?'
    bore_code: '3\d\d(?P<code>\d\d)'
    skip: {'^1 0 0\.4 Y': load factors in the head of the page}
    columns: d? D B Bi Bo r r1 no C C0 Cu grease oil a n*3 da da_max Da Da_min Db_min Sa Sb ra rb e Y Y0 mass
  - name: 'precision: ball screw support'
    like: precision axial
    start: '^SAC0000B, SAC00000B series$'
    tables: 1
    construction: precision
    rating_basis: unknown  # no static rating is printed by which to compare them
    designation: 'SAC\d{4,5}B'
    bore_code: 'SAC(?P<mm>\d\d)'
    columns: d? D B r r1 C n*3 grease oil no n*14 mass

corrections:
  - section: 'precision: tapered'
    row: {bore_mm: 95}
    field: designation
    printed: 3021JR
    right: 30219JR
    evidence: &digit A digit is lost; the general catalogue prints the whole number with this size and these ratings.
  - {section: 'precision: tapered', row: {bore_mm: 95}, field: designation, printed: 3221JR, right: 32219JR, evidence: *digit}
