# BS008EN, ball, cylindrical and spherical roller bearings. Most rows name the drawing of their design after the number.
# Rating bases: the ratio is the median of C over the other makers' C at equal size and static rating.
# Deep groove 1.26 over 146 bearings, angular contact 1.25 over 178 (two rows: rated like its pairs), cylindrical 1.25
# over 117, four rows 1.25 over 184, full complement 1.26 over 62 and shielded 1.18 over 58, spherical 1.23 over 676.
# The precedence is above that of BS001EN, which prints no masses.
defaults: {notation: space_thousands, precedence: 21}

layouts:
  large:
    rating_basis: iso_281_x1.25
    designation: '\d{5,6}(?:-\d)?|\d{2,6}/\d{2,6}|4TRS?\d\d[A-Z]|(?=\S*[A-Z])(?=\S*\d{3})[A-Z\d][A-Z\d/.+-]+'
    bore_code: []
    rewrite: {'\tSP(?=\t)': '\t-'}  # a special chamfer
    patterns:
      design: '\d(?:-\d?P?)?(?:, \d(?:-\d?P?)?)*'
      weight: '\(?(?:\d\.\d\d|\d\d\.\d|\d{2,3})\)?'
  large ball:
    like: large
    row_count: 1
    designation: '(?:SB|2?AC)\d{3,}[A-Z]*(?:-\d)?|(?:\d{4,6}|\d{2,3}/\d+)[A-Z]*(?:-\d|/\dD)?'
    bore_code: ['1?[67]\d/(?P<mm>\d+)', '1?[67]\d(?P<code>\d\d)(?!\d)']
  large cylindrical:
    like: large
    bearing_type: cylindrical_roller
    bore_code: ['N[A-Z]*\d+/(?P<mm>\d+)', 'N[A-Z]*\d{1,2}(?P<code>\d\d)(?!\d)', 'DC\d\d(?P<code>\d\d)(?!\d)', 'DC\d\d/(?P<mm>\d+)']

sections:
  - name: 'large: technical part'
    publication: BS008EN Large Size Ball & Roller Bearings
    start: '.'
    ignore: life and load factors, chamfers, roll neck seats, special clearances, lubricants and materials
  - name: 'large: deep groove'
    like: large ball
    start: ['^7\. Examples of failures$', '^Single-row deep groove ball bearings$']
    bearing_type: deep_groove_ball
    # 100 | 125 | 13 | 1 | 24.5 | 21.2 | 1.05 | 16.0 | 6820 | 1 | 105 | 120 | 1 | 0.309
    columns: d? D B r C C0 Cu f0 no _:design? da Da | ra mass
  - name: 'large: angular contact, introduction'
    start: '^Angular contact ball bearings$'
    ignore: load factors, with no bearing sizes
  - name: 'large: angular contact'
    like: large ball
    start: '^Single-row, matched pair angular contact ball bearings$'
    bearing_type: angular_contact_ball
    contact_angle_deg: 30
    by_designation:
      '\dA?B': {contact_angle_deg: 40}
      'D[BF]$': {construction: matched_pair, width_is_of_set: false}
    # 190 | 269.5 | 33 | - | 2 | SP | 183 | 177 | 297 | 354 | 6.05 | 12.1 | AC382733B | AC382733BDB | AC382733BDF | 2 |
    #   113.0 | 226.0 | 160.0 | 200 | 196 | 259.5 | 263 | 2 | 1 | 6.00
    columns: d? D B Bo r r1 C C0 C@db,df C0@db,df Cu Cu@db,df no@single no@db no@df _:design
      a@single spread@db spread@df da db Da Db_max ra rb | mass@single
  - name: 'large: angular contact, two rows'
    like: large ball
    start: '^Double-row angular contact ball bearings$'
    bearing_type: angular_contact_ball
    row_count: 2
    contact_angle_deg: 30
    by_designation:
      '^3052(?:75|62)-1': {contact_angle_deg: 32}
      '^305180-1|\dB': {contact_angle_deg: 40}
    # 120 | 190 | 66 | 2 | 209 | 213 | 8.85 | 2AC2419B | 1 | 163.1 | 130 | 180 | 2 | 6.90
    columns: d? D B r C C0 Cu no _:design spread da Da ra mass
  - name: 'large: cylindrical, introduction'
    start: '^Cylindrical roller bearings$'
    ignore: tolerances of the roller set and axial load factors, with no bearing sizes
  - name: 'large: cylindrical'
    like: large cylindrical
    start: '^Single-row cylindrical roller bearings$'
    row_count: 1
    columns:
      # 360 | 72 | 4 | 4 | 220 | 310 | 997 | 1 010 | 122 | NU334 | 1-5 | 186 | 186 | 216 | 223 | 241 | 344 | 344 | 314 |
      #   3 | 3 | 38.6
      - d? D B r r1 Fw Ew C C0 Cu no _:design da db n*3 Da Db_max Db_min ra rb mass
      # 260 | 360 | 46 | 2.1 | 2.1 | 285 | - | 566 | 777 | 88.8 | NU1952 | 1 | 271 | 271 | 282 | 288 | - | 349 | 349 |
      #   339 | 2 | 2
      - d? D B r r1 Fw Ew C C0 Cu no _:design da db n*3 Da Db_max Db_min ra n?
    # The column Design lists the types of a row: 1 is NU, 2 NJ, 3 NUP, 4 N and 5 NF. The mass is that of the printed one.
    declares:
      - rule: &types >-
          BS008EN, note 1 below the single-row cylindrical roller bearings: NJ, NUP, N or NF is written for NU, in the
          designs that the row lists.
        of: '^NU(?=\d)'
        row: 'NU\S+ (?:1-[35]|(?:1(?:-P)?, )?2(?:-P|, 3)?) '
        numbers: NJ
        without: mass
      - rule: *types
        of: '^NU(?=\d)'
        row: 'NU\S+ (?:1-[35]|(?:[12], )?3) '
        numbers: NUP
        without: [mass, db]
      - rule: *types
        of: '^NU(?=\d)'
        row: 'NU\S+ 1-5 '
        numbers: [N, NF]
        without: [mass, Fw, db]
      - rule: *types
        of: '^N(?=\d)'
        row: 'N\S+ 4, 5 '
        numbers: NF
        without: mass
  - name: 'large: cylindrical, two rows'
    like: large cylindrical
    start: '^Design 1 \(NN type\)$'
    rating_basis: iso_281  # 1.03 over 40, and 0.8 times the general catalogue's figure for all 35 numbers that they share
    row_count: 2
    columns:
      # 100 | 140 | 40 | 1.1 | 113 | - | 139 | 258 | 32.9 | - | NNU4920 | 2 | 106.5 | 111 | 115 | 133.5 | - | 1 | 1.95
      - d? D B r Fw Ew C C0 Cu no*2 _:design? da n n Da n ra n? mass
      # 650 | 212 | 6 | 493 | - | 3 430 | 7 530 | 707 | - | NNU4088A | 2 | 464 | 488 | 501 | - | 5 | 240
      - d? D B r Fw Ew C C0 Cu no*2 _:design da n*4 mass
    declares:
      - rule: 'BS008EN, remark below the double-row cylindrical roller bearings: the suffix K gives a tapered bore.'
        of: '(?<=\d)$'
        numbers: K
        bore_form: tapered
        without: [mass, da]
  - name: 'large: cylindrical, four rows'
    like: large cylindrical
    start: '^Four-row cylindrical roller bearings'
    row_count: 4
    stacked: true
    columns:
      # 100 | 140 | 120 | 120 | 110 | 1.1 | 1.1 | 607 | 945 | 134 | 20FC14120 | 2-2 | 107 | 133 | 131 | 1 | 1 | 5.6
      - d? D B+Bi Bo Fw r r1 C C0 Cu no _:design? da Da Da_min ra rb | mass
      # 280 | 188 | 188 | 222 | 2.1 | 2.1 | 1 690 | 2 810 | 331 | 40FC28188 | 35.0
      - d? D B+Bi Bo Fw r r1 C C0 Cu no mass:weight
      # 1 180 | 850 | 850 | 940 | 7.5 | 7.5 | 31 800 | 72 700 | 170FC118850B | 2-6P | 886 | 1 144 | 1 104 | 6 | 6 |
      #   2 900
      - d? D B+Bi Bo Fw r r1 C C0 no _:design da Da Da_min ra rb mass
  - name: 'large: cylindrical, four rows, tapered bore'
    like: large cylindrical
    start: '^Four-row cylindrical roller bearings \(tapered bore\)$'
    row_count: 4
    bore_form: tapered
    # 151.5 | 165.5 | 230 | 168 | 180 | 2 | 2 | 1 310 | 2 200 | 273 | 32FC23170AK | 1-1 | 176 | 212 | 220 | 2 | 2 | 24
    columns: d n D B Fw r r1 C C0 Cu no _:design da Da_min Da ra rb mass
  - name: 'large: cylindrical, wide series'
    like: large cylindrical
    start: '^Wide series cylindrical roller bearings$'
    row_count: 1
    by_designation: {^D: {row_count: 2}, ^T: {construction: wide_inner_ring}}
    rewrite: {'\tR(?=\d)': '\t'}  # a chamfer given as a radius
    # 163.513 | 290 | 139.700 | 123.825 | 193.675 | 257.175 | 6.4 | 4 | 1 500 | 2 060 | 238 | TW99232 | 5 | 2-16 |
    #   38.497 | 11.509 | 2 | 177 | 272 | 2.5 | 35.6
    columns: d? D B Bo Fw Ew r r1 C C0 Cu no _:design _ n*3 da Da ra mass
  - name: 'large: full complement, introduction'
    start: '^Full complement cylindrical roller bearings$'
    ignore: seats and clearances that hold for crane sheave bearings only
  - name: 'large: full complement'
    like: large cylindrical
    start: '^Double-row, open type$'
    row_count: 2
    construction: full_complement
    # 50 | 72 | 22 | 0.6 | 1 | 61.6 | 82.9 | 14.3 | DC4910AVW | DC4910VW | 11 | 4 | 2 | 55 | 67 | 0.6 | 0.30
    columns: d? D B r n C C0 Cu no*2 n*3 da Da ra mass
  - name: 'large: full complement, shielded'
    like: large cylindrical
    start: '^Double-row, shielded type$'
    row_count: 2
    construction: full_complement
    closure: shield
    closed_sides: 2
    variants: {ring: {construction: snap_ring}}
    # 40 | 68 | 38 | 37 | 0.9 | 0.6 | 110 | 125 | 15.9 | DC5008N | DC5008NR | 1 | 28 | 4.5 | 71.8 | 2 | 46 | 80 | 28 |
    #   0.55
    columns: d? D B+Bi Bo n r C C0 Cu no@plain no@ring _:design n*4 da n n mass
  - name: 'large: tapered, introduction'
    start: '^Tapered roller bearings$'
    ignore: tolerance references and load formulas, with no bearing sizes
  - name: 'large: spherical, introduction'
    start: '^Spherical roller bearings$'
    ignore: lubrication holes and aligning angles, with no bearing sizes
  - name: 'large: spherical'
    like: large
    start: '^d \d+ ~ \(\d+\) mm$'
    bearing_type: spherical_roller
    row_count: 2
    bore_code: iso
    # 100 | 150 | 37 | 1.5 | 262 | 332 | 33.7 | 23020RH | 23020RHK | 117 | 141 | 1.5 | 0.22 | 3.01 | 4.48 | 2.94 | 2.34 |
    #   2.27
    columns: d? D B r C C0 Cu no@plain no@taper da Da ra e Y1 Y2 Y0 | mass@plain mass@taper

  - name: 'RZ: introduction'
    publication: B2023E-1 JHS RZ-type Spherical Roller Bearings
    start: '.'
    ignore: features of the design, with no bearing sizes
  - name: 'RZ: spherical'
    like: general spherical
    start: '^Dimensions tables of JHS Series'
    rating_basis: iso_281_x1.25  # the general catalogue's figures; 1.23 over 170
    precedence: 20
