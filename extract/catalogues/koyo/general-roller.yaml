# B2001E-7, cylindrical, tapered and spherical roller bearings, and the booklet that corrects it.
# Rating bases: the ratio is the median of C over the other makers' C at equal size and static rating.
# Cylindrical 1.25 over 756 bearings, tapered 1.26 over 285, spherical 1.23 over 644.
defaults: {notation: space_thousands, precedence: 30, rating_basis: iso_281_x1.25}

layouts:
  general two-row tapered:
    bearing_type: tapered_roller
    row_count: 2
    stacked: true
    designation: '46T3\d{4}[A-Z]*(?:-\d)?/[\d.]+|4[56][23](?:\d\d|/\d{3})[A-Z]{0,2}'
    bore_code: ['46T3\d\d(?P<code>\d\d)', iso]
  general spherical:
    bearing_type: spherical_roller
    row_count: 2
    designation: '2[1-4]\d(?:\d\d|/\d{3,4})R[A-Z]*(?:K30)?'
    # 25 | 52 | 18 | 1 | 56.8 | 48.1 | 3.90 | 9 600 | 12 800 | 22205RZ | 22205RZK | 31 | 31 | 46 | 46 | 1 | 0.35 | 1.91 |
    #   2.85 | 1.87 | 0.188 | 0.184
    columns: d? D B r C C0 Cu grease oil no@plain no@taper da da_max Da Da_min ra e Y1 Y2 Y0 | mass@plain mass@taper

sections:
  - name: 'general: cylindrical, introduction'
    publication: B2001E-7 Ball & Roller Bearings
    start: ['^Adapter assemblies for self-aligning ball bearings$', '^Cylindrical roller bearings$']
    ignore: tolerances of the roller set and cage ranges, with no bearing sizes
  - name: 'general: cylindrical'
    start: '^d \d+ ~ \(\d+\) mm$'
    bearing_type: cylindrical_roller
    row_count: 1
    designation: 'N(?:UP?|J|F)?\d{3,4}R?'
    # The dashes among the numbers vary in count, and the mass is that of the first number, NU or N.
    rewrite: {'\t-(?=(?:\t-?)*\tN)': '', '(\tN\w+)(?:\t-?(?=\t))+': '\1'}
    patterns:
      dash: '-'
      weight: '\(?(?:0\.\d{3}|\d\.\d\d|\d\d\.\d|\d{3})\)?'
      fillet: '\d(?:\.\d)?'
    columns:
      # 90 | 23 | 1.5 | 1.5 | 45 | 73 | 78.3 | 55.0 | 7.95 | 7 600 | 10 000 | NU406 | NJ406 | NUP406 | N406 | NF406 |
      #   38 | 38 | 44 | 47 | 52 | 82 | 82 | 74 | 1.5 | 1.5 | 0.753
      - d? D B r r1 Fw Ew _:dash? C C0 Cu grease oil no@first no*0-4 da db n*3 Da Db_max Db_min ra n*1-3 mass@first:weight
      # 25 | 47 | 12 | 0.6 | 0.3 | 30.5 | - | 17.8 | 13.1 | 2.25 | 15 000 | 18 000 | NU1005 | - | NUP1005 | - | - | 29 |
      #   27 | 30 | 32 | - | 43 | - | - | 0.6 | 0.3
      - d? D B r r1 Fw Ew _:dash? C C0 Cu grease oil no*1-5 da db n*3 Da Db_max Db_min ra _:fillet*0-3
  - name: 'general: thrust collars'
    start: '^Thrust collars for cylindrical roller bearings$'
    ignore: thrust collars are not bearings
  - name: 'general: cylindrical, two rows'
    start: '^Double-row cylindrical roller bearings$'
    bearing_type: cylindrical_roller
    row_count: 2
    designation: 'NNU?\d{4}K?'
    patterns: {NN: 'NN\d{4}K?', NNU: 'NNU\d{4}K?'}
    columns:
      # 110 | 170 | 45 | 2 | - | 155 | 278 | 361 | 47.9 | 3 500 | 4 200 | NN3022 | NN3022K | - | - | 119 | - | - | 161 |
      #   157 | 2 | - | 3.65 | 3.56
      - d? D B r Fw Ew C C0 Cu grease oil no@plain:NN no@taper:NN _:NN*2 da n n Da Da_min ra n*1-2 mass@plain mass@taper
      # 100 | 140 | 40 | 1.1 | 113 | - | 173 | 258 | 32.9 | 4 000 | 4 800 | - | - | NNU4920 | NNU4920K | 106.5 | 111 |
      #   115 | 133.5 | - | 1 | - | - | 1.95 | 1.87
      - d? D B r Fw Ew C C0 Cu grease oil _:NNU*2 no@plain:NNU no@taper:NNU da da_max n Da Da_min ra n*1-2 mass@plain mass@taper
      # 260 | 360 | 100 | 2.1 | 287 | - | 1 180 | 2 050 | 228 | 1 400 | 1 700 | - | - | NNU4952 | NNU4952K | 271 | 284 |
      #   296 | 349 | - | 2 | - | 31.4
      - d? D B r Fw Ew C C0 Cu grease oil _:NNU*2 no@plain:NNU no@taper:NNU da da_max n Da Da_min ra n mass@plain
  - name: 'general: tapered, introduction'
    start: '^Tapered roller bearings$'
    ignore: definitions of the dimension series and an index of inch series, with no bearing sizes
  - name: 'general: tapered'
    start: '^metric series$'
    bearing_type: tapered_roller
    row_count: 1
    designation: '3\d\d(?:\d\d|/\d\d)[A-Z]*(?:-\d)?|T\d[A-Z]{2}\d{3}|TR\d{4,6}[A-Z]*(?:-\dR?)?'
    bore_code: ['T\d[A-Z]{2}(?P<mm>\d{3})', TR, iso]
    by_designation: {XR$: {construction: steep_angle}}  # their e is 0.55 or more
    patterns: {series: '\d[A-Z]{2}'}
    # 25 | 47 | 15 | 15 | 11.5 | 0.6 | 0.6 | 37.8 | 37.7 | 5.20 | 8 300 | 11 000 | 32005JR | 4CC | 11.8 | 29.5 | 30 |
    #   42.5 | 40 | 44 | 3 | 3.5 | 0.6 | 0.6 | 0.43 | 1.39 | 0.77 | 0.118
    columns: d? D B Bi Bo r r1 C C0 Cu grease oil no iso355:series? a da da_max Da Da_min Db_min Sa Sb ra rb
      e Y Y0 | mass
  - name: 'general: tapered, inch'
    start: '^inch series$'
    bearing_type: tapered_roller
    row_count: 1
    construction: inch
    stacked: true
    designation: '[A-Z]{0,3}\d{2,6}[A-Z]{0,3}'
    bore_code: []
    rewrite: {'\tSP(?=\t)': '\t-'}  # a special chamfer
    patterns: {factor: '\d\.\d\d'}
    columns:
      # 9.525 | 31.991 | 10.008 | 10.785 | 7.938 | 1.2 | 1.2 | 13.4 | 9.30 | 1.25 | 14 000 | 19 000 | A2037 | A2126 |
      #   7.1 | 15.0 | 13.5 | 26.0 | 29.0 | 1.2 | 1.2 | 0.40 | 1.48 | 0.82 | 0.029 | 0.017
      - d? D B Bi Bo r r1 C C0 Cu grease oil no cup a da da_max Da Db_min ra rb e:factor Y:factor Y0:factor mass more_mass
      # 64.986 | 112.712 | 30.162 | 30.924 | 23.812 | 2.4 | 3.2 | 184 | 207 | 32.1 | 3 300 | 4 500 | 39586 | 39520 |
      #   23.3 | 76.0 | 72.0 | 101.0 | 107.0 | 2.4 | 3.2 | 0.34 | 1.77 | 0.97 | 0.845
      - d? D B Bi Bo r r1 C C0 Cu grease oil no cup a da da_max Da Db_min ra rb e:factor | Y:factor Y0:factor n?
  - name: 'general: tapered, TDO'
    like: general two-row tapered
    start: '^TDO type$'
    construction: double_cup
    # 25 | 62 | 40 | 29.5 | 1.5 | 0.6 | 85.2 | 84.9 | 5.80 | 4 500 | 6 400 | 46T30305DJR/29.5 | 33.5 | 58.5 | 5 | 1.5 |
    #   0.6 | 0.83 | 0.82 | 1.22 | 0.8 | 0.592
    columns: d? D B Bo r r1 C C0 Cu grease oil no da Da_min Sa ra rb e | Y1 Y2 Y0 mass
  - name: 'general: tapered, TDI'
    like: general two-row tapered
    start: '^Double-row tapered roller bearings TDI type$'
    construction: double_cone
    # 100 | 165 | 52 | 52 | 2 | 2.5 | 298 | 384 | 28.0 | 1 800 | 2 300 | 45320 | 119 | 155 | 148 | 3.9 | 2 | 2 | 0.35 |
    #   1.95 | 2.90 | 1.91 | 4.26
    columns: d? D Bi B r r1 C C0 Cu grease oil no da_max Da Da_min Sa ra rb e | Y1 Y2 Y0 mass
  - name: 'general: spherical, introduction'
    start: '^Spherical roller bearings$'
    ignore: lubrication holes and cage ranges, with no bearing sizes
  - name: 'general: spherical'
    like: general spherical
    start: '^d \d+ ~ \d+ mm$'
  - name: 'general: spherical on sleeves'
    start: '^Adapter assemblies for spherical roller bearings$'
    ignore: adapter and withdrawal sleeves for bearings that are rated in their own table

  # The booklet prints no speeds or factors, so it gives way in all but the fatigue limit.
  - name: 'booklet: tapered, TDO'
    publication: B2001E-7 correction booklet
    like: general two-row tapered
    start: '^d \d+ ~ \(\d+\) mm$'
    construction: double_cup
    precedence: 29
    amends: Cu
    # 25 | 62 | 40 | 29.5 | 1.5 | 0.6 | 85.2 | 84.9 | 11.6 | 46T30305DJR/29.5
    columns: d? D B Bo r r1 C C0 Cu no
  - name: 'booklet: tapered, TDI'
    like: general two-row tapered
    start: '^TDI type$'
    construction: double_cone
    precedence: 29
    amends: Cu
    # 100 | 165 | 52 | 52 | 2 | 2.5 | 298 | 384 | 55.9 | 45320
    columns: d? D Bi B r r1 C C0 Cu no
