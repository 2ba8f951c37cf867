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
      - d? D B r r1 Fw Ew _:dash? C C0 Cu grease oil no@first no*0-4 da db n*3 Da Db_max Db_min ra n*1-3 mass@first:weight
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
      - d? D B r Fw Ew C C0 Cu grease oil no@plain:NN no@taper:NN _:NN*2 da n n Da Da_min ra n*1-2 mass@plain mass@taper
      - d? D B r Fw Ew C C0 Cu grease oil _:NNU*2 no@plain:NNU no@taper:NNU da da_max n Da Da_min ra n*1-2 mass@plain mass@taper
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
      - d? D B Bi Bo r r1 C C0 Cu grease oil no cup a da da_max Da Db_min ra rb e:factor Y:factor Y0:factor mass more_mass
      - d? D B Bi Bo r r1 C C0 Cu grease oil no cup a da da_max Da Db_min ra rb e:factor | Y:factor Y0:factor n?
  - name: 'general: tapered, TDO'
    like: general two-row tapered
    start: '^TDO type$'
    construction: double_cup
    columns: d? D B Bo r r1 C C0 Cu grease oil no da Da_min Sa ra rb e | Y1 Y2 Y0 mass
  - name: 'general: tapered, TDI'
    like: general two-row tapered
    start: '^Double-row tapered roller bearings TDI type$'
    construction: double_cone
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
    columns: d? D B Bo r r1 C C0 Cu no
  - name: 'booklet: tapered, TDI'
    like: general two-row tapered
    start: '^TDI type$'
    construction: double_cone
    precedence: 29
    amends: Cu
    columns: d? D Bi B r r1 C C0 Cu no
