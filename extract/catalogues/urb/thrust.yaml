# Thrust bearings. The tables head their axial ratings as radial.
layouts:
  thrust ball:
    bearing_type: thrust_ball
    row_count: 1
    designation: '5[1-4]\d(?:\d\d|/\d+)(?:[FM]P?)?'
    patterns: {seat: 'U\d+'}
  double direction thrust ball:
    like: thrust ball
    row_count: 2
    bore_code: ['52205$', iso_double_direction]  # 52205 also stands for 52405, and must not move that row's bore
  special roller thrust:
    precedence: -1
    bearing_type: cylindrical_roller_thrust
    designation: 'K?8\d{4,5}(?:M|TN)?|8\d\dZ\d\d(?:TN)?|T\d{3}'
    bore_code: []

sections:
  - name: thrust ball
    like: thrust ball
    start: 'Thrust Ball bearings, single direction$'
    # 10 | 24 | 9 | 0,3 | 51100 | 10 | 14 | 7000 | 9500
    columns: d? D B r no C C0 grease oil
    # 10 | 24 | 11 | 0,02
    facing: d? n n mass
  - name: thrust ball, double direction
    like: double direction thrust ball
    start: 'Thrust Ball bearings, double direction$'
    construction: double_direction
    # 10 | 32 | 22 | 0,6 | 0,3 | 52202 | 16,6 | 25 | 5000 | 6700
    columns: d? D B r r1 no C C0 grease oil
    # 10 | 17 | 5 | 0,08
    facing: d? n n mass
  - name: thrust ball, sphered seat
    like: thrust ball
    start: 'single direction, with Sphered Housing Washer$'
    construction: sphered_seat
    # 10 | 26 | 11,6 | 0,6 | 53200 | U200 | 12,7 | 17 | 6000 | 8000
    columns: d? D B r no _:seat C C0 grease oil
    # 10 | 12 | 26 | 22 | 8,5 | 18 | 28 | 3,5 | 13 | 0,03 | 0,01
    facing: d? n*8 mass n
  - name: thrust ball, double direction, sphered seats
    like: double direction thrust ball
    start: '^Shaft d Dimension Designation '  # the heading says single direction
    end: '(?i)^#* ?Cylindrical Roller Thrust Bearings'
    construction: [double_direction, sphered_seat]
    # 10 | 32 | 24,6 | 0,6 | 0,3 | 54202 | U202 | 16,6 | 25 | 5000 | 6700
    columns: d? D B r r1 no _:seat C C0 grease oil
    # 10 | 17 | 5 | 28 | 10,5 | 24 | 35 | 4 | 28 | 0,09 | 0,01
    facing: d? n*8 mass n

  - name: cylindrical roller thrust
    start: ['series 811 and 812', 'Cylindrical Roller Thrust Bearings$']
    bearing_type: cylindrical_roller_thrust
    row_count: 1
    designation: '8\d\d(?:\d\d|/\d+)'
    patterns: {part: '(?:K|WS|GS) 8[\d/]+'}
    # 30 | 47 | 11 | 0,6 | 81106 | 28 | 83 | 2600 | 6700
    columns: d? D B r no C C0 grease oil
    # 30 | 47 | 32 | 3 | K 81106 | WS 81106 | GS 81106 | 0,06
    facing: d? n n n _:part*3 mass
  - name: special roller thrust
    like: special roller thrust
    start: 'thrust bearings, single direction Non-standardized$'
    # 25 | 49 | 15 | 0,6 | 49 | 25,2 | 1 | 37,1 | 92,7 | 3400 | 4800 | 85205M | 0,131
    columns: d? D B r n n n C C0 grease oil no mass
  - name: special roller thrust, with cover
    like: special roller thrust
    start: 'thrust bearings, single direction Non-standardized$'
    # 22,45 | 48,02 | 15,9 | 0,3 | 6 | 38,5 | 87,1 | 2500 | 3200 | 851Z04 | 0,222
    # 61 | 17 | 55 | 5 | 27,3 | 72,6 | 2600 | 3800 | 851Z06TN | 0,20
    columns: [d D B n*2-4 C C0 grease oil no mass, D B n n C C0 grease oil no mass]
  - name: special roller thrust, double direction
    like: special roller thrust
    start: 'thrust bearings, double direction Non-standardized$'
    construction: double_direction
    # 35 | 71,85 | 33 | 8 | 1 | 1 | 62 | 1 | 44 | 118 | 2800 | 4000 | 86107 | 0,535
    columns: d D B n r r1 n n C C0 grease oil no mass
  - name: roller and cage thrust assemblies
    like: special roller thrust
    start: 'Cylindrical roller and cage thrust assemblies$'
    construction: cage_assembly
    # 30,04 | 60 | 5,5 | 3,75 | 4 | 51,3 | 176 | 4000 | 5600 | K89306M | 0,066
    columns: d D B n n C C0 grease oil no mass
  - name: roller thrust cross-references
    table: interchange
    start: 'New, old and equivalent designations$'
    tables: 1
    columns: [designation, old, other_designation, other_brand, _]

  - name: needle roller thrust
    start: ['^AXK \+ WS \+ GS$', 'Needle roller thrust bearings$']
    end: 'Spherical plain bearings$'
    bearing_type: needle_roller_thrust
    row_count: 1
    construction: cage_assembly
    designation: 'AXK\d+'
    patterns: {washer: '[ALWG]S\d+'}
    bore_code: ['AXK(?P<mm>\d\d)\d{2,3}$', 'AXK(?P<mm>\d{3})\d{3}$']
    # 15 | 28 | 2 | 0,3 | AXK1528 | 9,65 | 33,5 | 4500 | 12000
    columns: d D B n? no C C0 grease oil  # the chamfer is the washers'
    # 16 | 28 | 1 | 2,75 | 0,5 | AS1528 | LS1528 | WS81102 | GS81102 | 0,003 | 0,003 | 0,01
    facing: n*5 _:washer*4 mass n n
