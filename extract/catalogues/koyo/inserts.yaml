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
    ignore: load factors, tolerances and fitting data of inserts and housed units
  - name: 'inserts: set screws'
    like: insert
    start: '^\d.* SU\d\d - '
    columns:
      # 40 | 1.575 | 27.4 | 1.079 | 13 | 0.512 | 0.6 | 0.024 | 8.15 | 3.85 | 0.175 | 13.2 | UC201XS6 | 3.5 | 0.138 |
      #   11.5 | 0.453 | 15.9 | 0.626 | 4 | 0.157 | M5x0.5 | 0.10
      - _:shaft*0-2 D D_in B+Bi B_in Bo n r n C C0 Cu f0 no@plain no@lipped? n*6-8 _*1-2 mass
      # 105 | - | 190 | 7.480 | 117.5 | 4.626 | 43 | 1.693 | 2.1 | 0.083 | 133 | 105 | 3.91 | 14.4 | UCX20-64 | - | 13 |
      #   0.512 | 49.2 | 1.937 | 6
      - _:shaft*0-2 D D_in B+Bi B_in Bo n r n C C0 Cu f0 no@plain no@lipped? ...
  - name: 'inserts: eccentric collar'
    like: insert
    start: '^\d.* SA\d{3} - '
    columns:
      # 40 | 1.575 | 19.1 | 0.752 | 28.6 | 1.126 | 13 | 0.512 | 0.6 | 0.024 | 9.55 | 4.80 | 0.218 | 13.2 | SA201F | 3.4 |
      #   0.134 | 6.5 | 0.256 | 4.8 | 0.189 | 28.6 | 1.126 | M6x0.75 | - | 0.13
      - _:shaft*0-2 D D_in Bi n B B_in Bo n r n C C0 Cu f0 no n*8 _ _ mass
      # - | 1 1/4 | 62 | 2.441 | 36.5 | 1.437 | 48.4 | 1.906 | 19 | 0.748 | 1 | 0.039 | 19.5 | 11.3 | 0.514 | 13.9 |
      #   NA206-20 | 5 | 0.197 | 18.3 | 0.720 | 6 | 0.236 | 44.5 | 1
      - _:shaft*0-2 D D_in Bi n B B_in Bo n r n C C0 Cu f0 no ...
  - name: 'inserts: tapered bore'
    like: insert
    start: '^\d.* UK\d{3} UK\d{3}L\d '
    bore_form: tapered
    # The line of millimetres below a row is often missing or belongs to another, so the inches are read.
    columns:
      # 1 1/8 | 1.378 | 2.835 | 1.181 | 1.181 | 0.787 | 0.217 | 25.7 | 15.4 | 0.700 | 13.9 | UK207 | UK207L3 | 0.43 |
      #   0.43 | HS2307X H2307X | 1.693 43 | 0.354 9 | 2.047 52 | 0.17 | AS2307X A2307X
      - _:shaft*0-2 n D_in B_in@plain B_in@lipped n n C C0 Cu f0 no@plain no@lipped mass@plain mass@lipped _:sleeve ...
      # 2 1/2 | 2.953 | 6.299 | 2.165 | 2.165 | 1.654 | 0.571 | 113 | 77.2 | 3.24 | 13.2 | UK315 | UK315L3 | HE2315X |
      #   2.874 | 0.591 | 3.858 | 1.05 | AE2315X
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
      # 12 1/2 | 1.850 47 | 1.220 31 | 0.630 16 | 0.024 0.6 | 0.020 0.5 | 12.8 | 6.65 | 0.302 | 13.2 | ER201 | RB201 |
      #   0.500 | 0.720 | 0.197 | 0.157 | 0.094 | 0.042 | 2.067 | M6x0.75 | - | 0.27 | 0.27
      - _:shaft D_in D B_in B+Bi n Bo n*4 C C0 Cu f0 no@ring no@plain ... mass@ring mass@plain
      # ER201-8 | RB201-8 | - | 1/4-28UNF | 0.27 | 0.27
      - no@ring no@plain _ _ mass@ring mass@plain
  - name: 'inserts: accessories'
    start: ' H[ES]?23\d\dX '
    ignore: adapters, nuts, covers, housings and conversion tables

  - {name: traction drive, publication: B1011E Traction Drive Unit, start: '.', ignore: drive units are not bearings}
