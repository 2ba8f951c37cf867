# Spherical plain bearings and linear bushings. Their ratings are not ISO 281 ratings.
defaults:
  rating_basis: unknown

layouts:
  plain:
    bearing_type: plain
    designation: 'G[A-Z]{1,3}\d+ ?[A-Z]{1,2}(?: 2RS| K)?'
    bore_code: ['GEZ', 'G[A-Z]+(?P<mm>\d+)']
    rewrite: {'\*': ''}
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
    columns: no@closed no@sealed n mass@closed,sealed no@slit no@open d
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
    columns: d D Bi Bo B n n C C0 n no mass
  - name: spherical plain, thrust
    like: plain
    start: 'Spherical plain thrust bearing$'
    columns: d D B n*6 C C0 n no mass
  - name: spherical plain, inch and two-piece
    like: plain
    start: 'Spherical plain radial bearings dimension in inches'
    end: 'Ball joint ends with one shank$'
  - name: ball joints with one shank
    like: ball joint
    start: 'Ball joint ends with one shank$'
    columns: d _:thread n*6 B D C C0 n no mass
  - name: ball joints, angled
    like: ball joint
    start: 'Winding shape ball joint rod ends$'
    columns: d? _:thread n*9
    facing: n*4 D n C C0 n no mass
  - name: ball joints, straight
    like: ball joint
    start: 'Straightball joint rod ends$'
    columns: d? _:thread n*9
    facing: n n D n C C0 n no mass
  - name: rod ends, female
    like: rod end
    start: 'Combination \(series e\) rod ends'
    designation: 'SI\d+[A-Z]+(?: 2RS)?'
    columns: d? B+Bi n n D _:thread n*5
    facing: n n C C0 n no mass
  - name: rod ends, male
    like: rod end
    start: '^SA\.\.\.E/ES'
    end: 'Rod ends for hydraulic components$'
    designation: 'SA\d+(?:[A-Z]+(?: 2RS)?| 2RSC)'
    columns: d? B+Bi n n D _:thread n*3 C C0 n no mass
  - name: rod ends, POS and PHS
    like: rod end
    start: 'Rod ends ISO 6126 - 1982$'
    end: '^#* ?Spherical plain bearings$'
    designation: 'P[OH]S \d+(?:,1)?(?: ?EC)?'
    columns: d? n B+Bi n n D _:thread n*2-6 C C0 no mass
  - name: spherical plain, bronze insert
    start: '^SSR$'
    tables: 1
    bearing_type: plain
    designation: 'SSR \d+'
    bore_code: 'SSR (?P<mm>\d+)'
    # The two loads are headed both as static limits and as dynamic and static ratings, so neither is kept.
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
    columns: _ n no@closed no@sealed n mass@closed,sealed no@slit no@open d_in d D_in D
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
    columns: d D B C C0 no mass
