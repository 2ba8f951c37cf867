# The shaft sizes drift against the rows throughout, so the designation gives the bore.
layouts:
  insert:
    bearing_type: insert_ball
    row_count: 1
    closure: contact_seal
    closed_sides: 2
    rating_basis: iso_281  # UC205 has 14.0 kN, as URB's has, where Koyo's 6205 with the same balls has 17.5
    precedence: 20
    designation: '(?:U[CK]|S[ABU]|NA|ER|RB)X?\d{2,3}(?:-\d\d?)?[A-Z\d]*'
    patterns: {shaft: '(?:\d+ )?(?:\d )?\d+/\d+|\d+(?: \d| -)?', sleeve: 'H[ES]?23\d\dX?'}
    bore_from_code: true
    bore_code: ['\w+-(?P<sixteenths>\d+)', 'SU0(?P<mm>\d)(?!\d)', '[A-Z]{2}[X\d](?P<code>\d\d)']
    by_designation: {S6$: {construction: stainless}}

sections:
  - name: oil seals
    publication: R2001E-4 Oil Seals & O-Rings
    start: '.'
    ignore: seals and O-rings are not bearings

  - name: 'inserts: technical chapters and housed units'
    publication: B2007E Insert Bearing Units
    start: '.'
    ignore: factors, and housed units, whose tables give no outside diameter of the insert
  - name: 'inserts: set screws'
    like: insert
    start: '^\d.* SU\d\d - '
    columns:
      - _:shaft*0-2 D D_in B+Bi B_in Bo n r n C C0 Cu f0 no@plain no@lipped? n*6-8 _*1-2 mass
      - _:shaft*0-2 D D_in B+Bi B_in Bo n r n C C0 Cu f0 no@plain no@lipped? ...
  - name: 'inserts: eccentric collar'
    like: insert
    start: '^\d.* SA\d{3} - '
    columns:
      - _:shaft*0-2 D D_in Bi n B B_in Bo n r n C C0 Cu f0 no n*8 _ _ mass
      - _:shaft*0-2 D D_in Bi n B B_in Bo n r n C C0 Cu f0 no ...
  - name: 'inserts: tapered bore'
    like: insert
    start: '^\d.* UK\d{3} UK\d{3}L\d '
    bore_form: tapered
    # The line of millimetres below a row is often missing or belongs to another, so the inches are read.
    columns:
      - _:shaft*0-2 n D_in B_in@plain B_in@lipped n n C C0 Cu f0 no@plain no@lipped mass@plain mass@lipped _:sleeve ...
      - _:shaft*0-2 n D_in B_in@plain B_in@lipped n n C C0 Cu f0 no@plain no@lipped _:sleeve ...
    second_line: ...
  - name: 'inserts: cylindrical outside'
    like: insert
    start: '^\d.* ER\d{3} RB\d{3} '
    construction: cylindrical_outside
    by_designation:
      ^ER: {construction: snap_ring}
      # Numbers are lost or out of order here, so these masses belong to other rows: a larger bore would weigh more.
      '^..(?:204$|209|21)': {without: mass}
    # Sizes and ratings are printed once for three rows. Where a size has more or fewer, corrections put them right.
    ditto: [D, B, Bi, Bo, C, C0, Cu, f0]
    columns:
      - _:shaft D_in D B_in B+Bi n Bo n*4 C C0 Cu f0 no@ring no@plain ... mass@ring mass@plain
      - no@ring no@plain _ _ mass@ring mass@plain
  - name: 'inserts: accessories'
    start: ' H[ES]?23\d\dX '
    ignore: adapters, nuts, covers, housings and conversion tables

  - {name: traction drive, publication: B1011E Traction Drive Unit, start: '.', ignore: drive units are not bearings}
