# Spherical plain bearings and linear bushings. Their ratings are not ISO 281 ratings.
defaults:
  rating_basis: unknown

layouts:
  plain:
    bearing_type: plain
    designation: 'G[A-Z]{1,3}\d+ ?[A-Z]{1,2}(?: 2RS| K)?'
    bore_code: ['GEZ', 'G[A-Z]+(?P<mm>\d+)']
    rewrite: {'\*': ''}
    # 12,7 | 22,225 | 11,1 | 9,525 | 14,1 | 13,7 | 41,5 | 6 | GEZ12ES | 0,022
    # 26 | 12 | 9 | 18 | 17 | 85 | 8 | GE15ES 2RS | 0,027
    columns: [d D B+Bi Bo n C C0 n no mass, D B+Bi Bo n C C0 n no mass]
    by_designation:
      '2RS': {closure: contact_seal, closed_sides: 2}
      '^GEZ': {construction: inch}
      '^GEE': {construction: wide_inner_ring}
      'XS|S K': {construction: split}
  # The outside diameter of a rod end is that of its head, and its width that of the ball.
  rod end:
    bearing_type: plain
    construction: rod_end
    bore_code: '[A-Z]+ ?(?P<mm>\d\d?)(?!\d)'
    patterns: {thread: 'M\d[\dxX,]*'}
    rewrite: {'\*': ''}
    by_designation: {2RS: {closure: contact_seal, closed_sides: 2}}
  # A ball joint has a stud where a rod end has a bore. Its d is the stud's diameter.
  ball joint:
    like: rod end
    construction: [rod_end, stud]
    designation: 'SQ[DZ]?\d+C(?: RS)?'
  bushing:
    bearing_type: linear_ball
    designation: 'LM[EB]? \d+S?(?:UU| AJ| OP)?'
    bore_code: ['LME? (?P<mm>\d+)']
    mass_unit: g
    rewrite: {'\^0_-0,\d+| (?:0|\+0,\d+) (?:0|-0,\d+)(?=\t|$)': ''}  # tolerances in the cells of sizes
    # LM 5 | LM 5UU | 4 | 4 | - | - | 5^0_-0,008
    columns: no@closed no@sealed n mass@closed,sealed no@slit no@open d
    # 21 0 -0,013 | 30 0 -0,02 | 23 0 -0,2 | 1,3 | 20 | 1,5 | 8 | 80° | 12 | -5 | 0,42 | 0,61 | LM 12
    facing: D B ... C C0 _:designation
    variants:
      sealed: {closure: contact_seal, closed_sides: 2}
      slit: {construction: split}
      open: {construction: split, without: [C, C0]}  # it has one ball circuit less than is rated

sections:
  - name: spherical plain
    like: plain
    start: 'Spherical plain radial bearings with fitting crack$'
  - name: spherical plain, angular contact
    like: plain
    start: 'Angular contact spherical plain bearings$'
    # 25 | 47 | 15 | 14 | 15 | 42 | 0,6 | 47,5 | 236 | 3,5 | GAC25S | 0,148
    columns: d D Bi Bo B n n C C0 n no mass
  - name: spherical plain, thrust
    like: plain
    start: 'Spherical plain thrust bearing$'
    # 10 | 30 | 9,5 | 7,5 | 7 | 32 | 15,5 | 27,5 | 7 | 24 | 120 | 9 | GX10S | 0,036
    columns: d D B n*6 C C0 n no mass
  - name: spherical plain, inch and two-piece
    like: plain
    start: 'Spherical plain radial bearings dimension in inches'
    end: 'Ball joint ends with one shank$'
  - name: ball joints with one shank
    like: ball joint
    start: 'Ball joint ends with one shank$'
    # 5 | M5 | 9 | 27,5 | 8 | 8 | 19 | 7 | 6 | 16 | 2,4 | 6,2 | 25 | SQD5C | 0,014
    columns: d _:thread n*6 B D C C0 n no mass
  - name: ball joints, angled
    like: ball joint
    start: 'Winding shape ball joint rod ends$'
    # 5 | M5 | 9 | 20 | 30 | 8 | 10 | 21 | 7 | 36 | 27
    columns: d? _:thread n*9
    # 4 | 14 | 9 | 12 | 18 | 10 | 2,7 | 9,2 | 25 | SQ5C | 0,025
    facing: n*4 D n C C0 n no mass
  - name: ball joints, straight
    like: ball joint
    start: 'Straightball joint rod ends$'
    # 5 | M5 | 9 | 20 | 8 | 11 | 7 | 46 | 24 | 4 | 12
    columns: d? _:thread n*9
    # 9 | 12 | 17 | 10 | 1,7 | 5,7 | 15 | SQZ5C | 0,025
    facing: n n D n C C0 n no mass
  - name: rod ends, female
    like: rod end
    start: 'Combination \(series e\) rod ends'
    designation: 'SI\d+[A-Z]+(?: 2RS)?'
    # 8 | 8 | 6,5 | 10 | 24 | M8 | 36 | 15 | 49 | 5 | 13
    columns: d? B+Bi n n D _:thread n*5
    # 16 | 13 | 5,5 | 12,9 | 15 | SI8E | 0,035
    facing: n n C C0 n no mass
  - name: rod ends, male
    like: rod end
    start: '^SA\.\.\.E/ES'
    end: 'Rod ends for hydraulic components$'
    designation: 'SA\d+(?:[A-Z]+(?: 2RS)?| 2RSC)'
    # 5 | 6 | 4,5 | 7 | 21 | M5 | 36 | 16 | 48 | 3,4 | 8,1 | 1 | SA5E | 0,011
    columns: d? B+Bi n n D _:thread n*3 C C0 n no mass
  - name: rod ends, POS and PHS
    like: rod end
    start: 'Rod ends ISO 6126 - 1982$'
    end: '^#* ?Spherical plain bearings$'
    designation: 'P[OH]S \d+(?:,1)?(?: ?EC)?'
    # 5 | 7,7 | 8 | 11,11 | 7 | 16 | M5x0,8 | 33 | 20 | 3,2 | 7 | POS 5* | 0,014
    columns: d? n B+Bi n n D _:thread n*2-6 C C0 no mass
  - name: spherical plain, bronze insert
    start: '^SSR$'
    tables: 1
    bearing_type: plain
    designation: 'SSR \d+'
    bore_code: 'SSR (?P<mm>\d+)'
    # The two loads are headed both as static limits and as dynamic and static ratings, so neither is kept.
    # 5 | 8 | 7 | 7,71 | 16 | 0,5 | 1,5 | 11,11 | 24 | 9,30 | 2,30 | SSR 5 | 0,010
    columns: d B+Bi Bo n D r n n n n n no mass

  - name: linear bushings
    like: bushing
    start: '^#* ?Linear ball bushing$'
  - name: linear bushings, European sizes
    like: bushing
    start: '^#* ?Linear ball bushing$'
    force_unit: kgf
  - name: linear bushings, inch
    like: bushing
    start: '^#* ?Linear ball bushing$'
    construction: inch
    bore_code: 'LMB (?P<sixteenths>\d+)'
    force_unit: N
    mass_unit: kg
    rewrite: {'\t0 -0,\d+(?=\t|$)': ''}
    skip:
      '^\d,\d{3}|^0\b|^-0,': the sizes again in inches, and tolerances
    # 1/2 12,700 | LMB 8 | LMB 8UU | 4 | 0,037 | LMB 8 AJ | LMB 8 OP | 0,5000 12,700 | 0 -0,0090 | 0,8750 22,225 |
    #   0 -0,013
    columns: _ n no@closed no@sealed n mass@closed,sealed no@slit no@open d_in d D_in D
    # 31,750 | 24,46 | 1,168 | 20,853 | 1,5 | 7,9375 | 80° | 12 -4 | 510 764 LMB 8
    facing: B ... C C0 _:designation
  - name: linear bushings, drawn cup
    start: 'Standard linear ball bushing Steel drawn cup'
    tables: 1
    bearing_type: linear_ball
    construction: drawn_cup
    designation: 'KH \d{4}'
    bore_code: 'KH (?P<mm>\d\d)'
    force_unit: N
    mass_unit: g
    # 6 | 12 | 22 | 400 | 239 | KH 0622 | 7
    columns: d D B C C0 no mass
