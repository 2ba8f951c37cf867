# Track rollers of the two needle editions. C and C0 are the ratings as a bearing. The second pair is the dynamic rating
# and the permissible static load as a track roller; the permissible dynamic load between them is not kept.
# The width is that over the end washers for a yoke roller, and that of the outer ring for a stud roller.
layouts:
  needle track roller:
    like: needle
    bearing_type: track_roller
    second_rating_kind: track_roller
    # Printed over recomputed C is 0.99 to 1.00 in each series whose roller diameter is printed (209 listings; the
    # method is in needle-radial.yaml). NATR and STO.ZZ stand at 1.07 of URB's C at equal size and C0 (34 pairs).
    rating_basis: iso_281
    by_designation:
      # The suffix DZ says the same, and is decoded.
      '^(?:GCU?R?|FP|FGU?|RNA)L|^FLP|^Y?CRH?S?B?E?-': {construction: cylindrical_tread}
      '2RS|^Y?CRH?S': {closure: contact_seal, closed_sides: 2}
      ' MM$|^NU[KT]R': {closure: shield, closed_sides: 2}
      '^NU[KT]R': {row_count: 2}
      '^(?:KRV|NUKR)': {construction: full_complement}
      '^(?:RSTO|RNA)': {construction: no_inner_ring}
      '^GCU?R|^CR\w*E-': {construction: eccentric}
      '^CRH': {construction: heavy_stud}

  needle stud rollers:
    like: needle track roller
    start: '^STUD-TYPE \(KR SERIES\)$'
    construction: stud
    designation: '(?:KRV?|NUKR)\d\d[.\w]*'
    patterns: {thread: 'M\d+ ?x ?[\d.]+'}
    columns: n n D B+Bo r n*4-6 _:thread n n
    facing: no*1-2 C C0 C2 n C02 n grease mass
  needle stud rollers, small GC:
    like: needle stud rollers
    start: '^FULL COMPLEMENT, SMALL SERIES,$'
    construction: [stud, full_complement]
    designation: 'GCU?R?L? \d+(?: MM| EEM?)?'
    columns: n D n _:thread B+Bo n r n n
  needle stud rollers, GC:
    like: needle stud rollers, small GC
    start: '^STANDARD SERIES,$'
    columns: n D n n B+Bo n r n n no*2
    facing: C C0 C2 n C02 n grease n n mass
  needle stud rollers, GCU and eccentric:
    like: needle stud rollers, small GC
    start: '^STUD-TYPE \(GCU\.\.\.MM SERIES\)$'
    columns: n D n B+Bo n n n r no*1-2
    facing: C C0 C2 n C02 n grease n*1-5 mass
  needle stud rollers, inch:
    like: needle track roller
    start: '^CR, CRS SERIES$'
    construction: [stud, full_complement, inch]
    rating_basis: unknown  # no roller diameter is printed, and no other maker lists inch rollers
    designation: 'CR[A-Z]*-\d+(?:-1)?'
    columns: _ n D B+Bo ... _:thread no*1-2
    patterns: {shaft: '\d \d/\d', thread: '[\d /]+-\d+|2/12'}
    facing: C C0 C2 n C02 grease n*5 mass

  needle yoke roller: {like: needle track roller, construction: yoke}
  needle yoke rollers, STO:
    like: needle yoke roller
    start: '^YOKE-TYPE \(RSTO SERIES\)$'
    designation: 'STO\d+(?:DZ)?'
    patterns: {bare: 'RSTO\d+[.A-Z]*'}
    bore_code: 'STO(?P<mm>\d+)'
    columns:
      - n D B+Bo d+Fw Ew r no:bare*1-2 C C0 C2 n C02 grease mass
      - n D d B+Bi Bo Fw Ew r r1 no*2 C C0 C2 n C02 grease mass
  needle yoke rollers, NA22:
    like: needle yoke roller
    start: '^YOKE-TYPE \(RNA22 SERIES\)$'
    designation: 'NA22\S+'
    patterns: {bare: 'RNA22\S+'}
    bore_code: ['NA22(?P<code>\d\d)', 'NA22/(?P<mm>\d)']
    columns:
      - n D B+Bo d+Fw n r no:bare*2 C C0 C2 n C02 grease mass
      - n D d B+Bi Bo Fw n r r1 no*2 C C0 C2 n C02 grease mass
  needle yoke rollers, NATR:
    like: needle yoke roller
    start: 'YOKE-TYPE \(NATR, STO\.\.\.ZZ SERIES\)$'
    designation: '(?:NATR|STO)\d+[.A-Z]*'
    bore_code: '(?:NATR|STO)(?P<mm>\d+)'
    columns: n D d B+Bi Bo da r no*2 C C0 C2 n C02 grease mass
  needle full yoke roller: {like: needle track roller, construction: [yoke, full_complement]}
  needle yoke rollers, NUTR:
    like: needle full yoke roller
    start: '^YOKE-TYPE \(NUTR SERIES\)$'
    designation: 'NUTR\d+(?:DZ)?'
    bore_code: 'NUTR(?P<mm>\d\d)'
    columns: n D d B+Bi Bo da r r1 no*2 C C0 C2 n C02 grease mass
  needle yoke rollers, FP:
    like: needle full yoke roller
    start: '^YOKE-TYPE \(FP SERIES\)$'
    designation: 'F[PGUL]+ \d+ \d+(?: 15| MM| EEM?)?'
    bore_code: 'F[A-Z]+ (?P<mm>\d+)'
    columns: n D d Bo B+Bi r r1 no*2 C C0 C2 n C02 grease mass
  needle yoke rollers, FG:
    like: needle yoke rollers, FP
    start: '^YOKE-TYPE \(FG SERIES\)$'
    columns: n? D d B Fw Ew r r1 no*1-2 C C0 C2 n C02 grease mass
  needle yoke rollers, light FGU:
    like: needle yoke rollers, FP
    start: '^LIGHT SERIES, WITH METAL SEALS$'
    # The one dynamic rating is headed C, but is 7.8 kN where the heavy series has 26.4 kN on the same rollers. It may
    # be a rating as a track roller.
    rating_basis: unknown
    columns: n? D d Bo B+Bi n Ew r r1 no*1-2 C n C02 grease mass
  needle yoke rollers, heavy FGU:
    like: needle yoke rollers, FP
    start: '^HEAVY SERIES, WITH METAL SEALS$'
    columns: n? D d Bo B+Bi n Ew r r1 no*1-2 C C0 C2 n C02 grease mass
  needle yoke rollers, RNA:
    like: needle full yoke roller
    start: '^\(RNA\.\.\.B6, RNAB, RNAL SERIES\)$'
    designation: 'RNA[BL]? \d{5}(?: B6)?'
    patterns: {ring: 'BIC \d+'}
    # The column of masses repeats the outside diameter in metres, so it is not kept.
    columns: n D B+Bo d+Fw Ew r no*1-3 C C0 C2 n C02 grease n | _:ring n*5
  needle yoke rollers, inch:
    like: needle track roller
    start: '^YCR, YCRS SERIES$'
    construction: [yoke, full_complement, inch]
    rating_basis: unknown  # as for the inch stud rollers
    designation: 'YCRS?C?-\d+'
    # Only the limits of the bore are printed; the upper one is kept.
    columns:
      - _ D d n B+Bi Bo n*1-2 no*1-2
      - _ D D_in d d_in n n B+Bi B_in Bo n n n no*2
    facing:
      - C C0 C2 n C02 grease n*5 mass
      - C C0 C2 n grease n*5 mass  # one of the two permissible loads is lost
