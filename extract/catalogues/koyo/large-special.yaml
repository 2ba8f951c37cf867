# BS008EN, thrust bearings and bearings for particular machines.
# Rating bases: the ratio is the median of C over the other makers' C at equal size and static rating.
# Thrust ball 1.24 over 7 bearings, double-direction tapered 1.26 over 10; spherical thrust repeats the general catalogue.
# Recomputed as in general-special.yaml, tapered thrust gives 1.46 (1.24 to 1.55) and continuous casting 0.79 (0.73 to
# 0.88), which fit no basis. Backing bearings cannot be recomputed, as their outer ring takes an unknown part of the section.
defaults: {notation: space_thousands, precedence: 21}

layouts:
  large machine:
    like: large
    rating_basis: unknown
  large sinter plant:
    like: large machine
    closure: contact_seal
    closed_sides: 2
    row_count: 2
    # 120 | 210 | 132 | 132 | 24DCS21132V | 449 | 1 400
    columns: d D B+Bi Bo no C C0

sections:
  - name: 'large: thrust ball'
    publication: BS008EN Large Size Ball & Roller Bearings
    like: large
    start: ['^Sealed type four-row tapered roller bearings$', '^Single direction thrust ball bearings$']
    bearing_type: thrust_ball
    row_count: 1
    bore_code: iso
    rewrite: {'^\t*(\d+) (\d+) (\d+) (?=\d)': '\1\t\2\t\3\t'}  # four sizes in one cell are not thousands
    # 100 | 135 | 25 | 1 | 106 | 268 | 11.2 | 51120 | 1 | 135 | 102 | 121 | 114 | 1 | 0.990
    columns: d? D B r C C0 Cu no _:design n n da Da ra mass
  - name: 'large: tapered thrust'
    like: large
    start: '^Single direction tapered roller thrust bearings$'
    bearing_type: tapered_roller_thrust
    row_count: 1
    rating_basis: unknown
    by_designation: {V$: {construction: full_complement}}
    # 152.400 | 317.500 | 69.850 | 317.500 | 152.400 | 6.4 | 6.4 | 1 900 | 6 530 | 520 | T611 | 1 | 4 | 4 | 31.0
    columns: d? D B n n r r1 C C0 Cu no _:design ra n mass
  - name: 'large: tapered thrust, double direction'
    like: large
    start: '^Double direction tapered roller thrust bearings$'
    bearing_type: tapered_roller_thrust
    row_count: 2
    construction: double_direction
    # 160 | 280 | 130 | 50 | 190 | 190 | 2 | 1.5 | 823 | 2 950 | 286 | 2THR322813 | 1 | 184 | 196 | 1 | 1 | 33.0
    columns: d? D B n n n r r1 C C0 Cu no _:design da Da ra rb mass
  - name: 'large: screw-down'
    like: large machine
    start: '^Tapered roller thrust bearings for screw down spindle$'
    bearing_type: tapered_roller_thrust
    construction: full_complement
    skip: {'1/25\.4': a line of column heads}
    ditto: D
    # 551.637 | 21.7180 | 539.750 | 21.2500 | 406.4 | 16.0000 | 158.750 | 6.2500 | 1 | 32 900 | THR550A | 3 | 635.0 |
    #   25.400 | 495.3 | 117.064 | 10.31 | 2.39 | M24 | M30 | 230
    columns: D? D_in n*4 B B_in r C0 no _:design ... mass
  - name: 'large: spherical thrust'
    like: large
    start: '^Spherical thrust roller bearings$'
    bearing_type: spherical_roller_thrust
    row_count: 1
    stacked: true
    bore_code: iso
    # 100 | 170 | 42 | 1.5 | 481 | 1 270 | 118 | 29320R 29420R | 163 | 129 | 14 | 40 | 20.8 | 58 | 130 | 150 | 1.5 |
    #   3.91
    columns: d? D B r C C0 Cu no n*6 da Da ra mass
  - name: 'large: continuous casting'
    like: large machine
    start: '^Bearings for continuous casting machines$'
    bearing_type: cylindrical_roller
    row_count: 1
    construction: [full_complement, sphered_seat]
    stacked: true
    designation: 'SCP?\d[\dA-Z/-]+'
    bore_code: 'SCP?(?P<code>\d\d)'
    rewrite: {'\t\d+/\d+(?=\t)': '\t-'}  # two ring widths, with nothing to say which is which
    patterns: {float: '±[\d.]+', spherical: '2\d{4}R[A-Z]*'}
    # The second number and pair of ratings are those of the spherical roller bearing that it replaces.
    # 50 | 110 | 40 | 2 | ±4.5 | 164 | 254 | SC101140VA | 22310RHR | 204 | 237 | 2.1 | 96 | 99 | 1
    columns: d? D B r _:float C C0 no _:spherical n n mass Da_min Da | n
  - name: 'large: half-ring units'
    start: '^Roll outside dia\. '
    ignore: housed units with half an outer ring, which have no outside diameter
  - name: 'large: backing'
    like: large machine
    start: '^Cylindrical roller bearings for the backing shafts of multi-roll mills$'
    bearing_type: backing
    stacked: true
    patterns: {design: '\d\d?', height: '\d+\.\d{3,4}'}
    # 31.75 | 76.2 | 46.23 | 45.85 | 0.8 | 1.5 | 121 | 183 | 31.5 | 06DC0846A | 7 | 22.200 | 1.27 | ZR34 | 40
    columns: d? D B+Bi Bo r r1 C C0 Cu no _:design? _:height mass ...
  - name: 'large: slewing rims'
    like: large machine
    start: '^Slewing rim bearings for tunnel-boring machine$'
    bearing_type: slewing
    by_designation: {^SP/: {construction: split}}
    # Some rows print the profile shift of the gear between the rating and the mark for hardened teeth.
    patterns: {load: '\d+ \d{3}', shift: '0\.\d+', mark: '○'}
    rewrite: {'\t-(?=\t)': ''}
    # SP/DTR2020ATAG | 1 | 2 950 | 2 020 | 400 | 2 900 | 25 | 116 | 270 | 355 | 375 | 45 | 2 420 | 2 550 | 2 825 |
    #   2 720 | 64 | φ50 | 2 120 | 48 | φ50 | 265 | M45 | 70 | 2 430 | 47 200 | ○ | 8 700
    columns: no n D d B ... C0:load _:shift? _:mark mass
  - name: 'large: wind turbines'
    start: '^Spherical roller bearing for wind turbine generator main shaft$'
    ignore: sizes of spherical roller bearings, with no ratings
  - name: 'large: hot leveller rolls'
    like: large machine
    start: '^Back-up roll units for hot leveler$'
    bearing_type: backing
    construction: unit
    # 190 | 75 | 191 | 280 | RM783C | 591 | 964 | 42
    columns: D d n n no C C0 mass
  - name: 'large: tension leveller rolls'
    like: large machine
    start: '^Back-up roll units for tension leveler$'
    bearing_type: backing
    construction: unit
    ditto: D
    # 47 | 115 | 20 | 145 | 33.5 | TLW47115 | 58.5 | 113 | 2
    columns: D? B d n n no C C0 n
  - name: 'large: work rolls and ladder bearings'
    start: '^D F SD HW '
    ignore: work rolls with no ratings, and flat roller beds with no bore or outside diameter
  - name: 'large: converter trunnions'
    like: large machine
    start: '^Trunnion split bearing for converter$'
    bearing_type: spherical_roller
    construction: split
    rating_basis: iso_281  # recomputed: 0.97 to 1.02
    # 420 | 620 | 150 | 94 | SP/92532W33CC3 | 2 130 | 4 060 | 160
    columns: d D B+Bi Bo no C C0 n
  - name: 'large: sinter plant pressure rollers'
    like: large sinter plant
    start: '^Sealed bearing for sintered equipment$'
    bearing_type: cylindrical_roller
    construction: full_complement
    tables: 1
  - name: 'large: sinter plant wheels'
    like: large sinter plant
    start: '^\d+ \d+ \d+ \d+ 46T\S+RS'
    bearing_type: tapered_roller
    construction: double_cup
    rating_basis: iso_281  # recomputed: 0.99 to 1.01
  - name: 'large: shaker screens and supplementary tables'
    start: '^Spherical roller bearings for shaker screens$'
    ignore: sizes of spherical roller bearings with no ratings, conversion tables and addresses
