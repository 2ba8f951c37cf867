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
    columns: d? D B r no C C0 grease oil
    facing: d? n n mass
  - name: thrust ball, double direction
    like: double direction thrust ball
    start: 'Thrust Ball bearings, double direction$'
    construction: double_direction
    columns: d? D B r r1 no C C0 grease oil
    facing: d? n n mass
  - name: thrust ball, sphered seat
    like: thrust ball
    start: 'single direction, with Sphered Housing Washer$'
    construction: sphered_seat
    columns: d? D B r no _:seat C C0 grease oil
    facing: d? n*8 mass n
  - name: thrust ball, double direction, sphered seats
    like: double direction thrust ball
    start: '^Shaft d Dimension Designation '  # the heading says single direction
    end: '(?i)^#* ?Cylindrical Roller Thrust Bearings'
    construction: [double_direction, sphered_seat]
    columns: d? D B r r1 no _:seat C C0 grease oil
    facing: d? n*8 mass n

  - name: cylindrical roller thrust
    start: ['series 811 and 812', 'Cylindrical Roller Thrust Bearings$']
    bearing_type: cylindrical_roller_thrust
    row_count: 1
    designation: '8\d\d(?:\d\d|/\d+)'
    patterns: {part: '(?:K|WS|GS) 8[\d/]+'}
    columns: d? D B r no C C0 grease oil
    facing: d? n n n _:part*3 mass
  - name: special roller thrust
    like: special roller thrust
    start: 'thrust bearings, single direction Non-standardized$'
    columns: d? D B r n n n C C0 grease oil no mass
  - name: special roller thrust, with cover
    like: special roller thrust
    start: 'thrust bearings, single direction Non-standardized$'
    columns: [d D B n*2-4 C C0 grease oil no mass, D B n n C C0 grease oil no mass]
  - name: special roller thrust, double direction
    like: special roller thrust
    start: 'thrust bearings, double direction Non-standardized$'
    construction: double_direction
    columns: d D B n r r1 n n C C0 grease oil no mass
  - name: roller and cage thrust assemblies
    like: special roller thrust
    start: 'Cylindrical roller and cage thrust assemblies$'
    construction: cage_assembly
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
    columns: d D B n? no C C0 grease oil  # the chamfer is the washers'
    facing: n*5 _:washer*4 mass n n
