# Thrust and combined bearings of the two needle editions. The width of a cage assembly is its roller diameter.
layouts:
  needle thrust:
    like: needle
    bearing_type: needle_roller_thrust
    # Printed over recomputed C is 1.09 (272 cages; the method is in needle-radial.yaml), and the units repeat the
    # ratings of the cages. AXK and FNT stand at 1.11 of URB's C at equal size and C0 (41 pairs).
    rating_basis: iso_281_x1.1
    construction: cage_assembly
  needle thrust cages:
    like: needle thrust
    start: '^AXK, FNT SERIES$'
    repeats: true
    designation: 'AXK\d+(?:TN)?|FNTA?-\d+'
    inch_lines: true
    ditto: [d, D, B]
    columns:
      - n? d D B n n ra no C C0 Cu oil mass
      - n n ra no C C0 Cu oil mass
  needle thrust washers:
    start: '^Washer Dimensions Thin'
    repeats: true
    ignore: thrust washers are not bearings
  needle thrust cages, TP:
    like: needle thrust
    start: '^TP SERIES$'
    designation: 'TP\d[\w-]*'
    columns: n? d D B n n no C C0 Cu oil mass
  needle thrust units:
    like: needle thrust
    start: '^FNTKF SERIES$'
    construction: unit
    designation: 'FNT[KF]+-\d+|T[PV]K\d[\w-]*'
    columns: n? d D B no C C0 Cu oil n*4-6 mass
  needle thrust units, AX:
    like: needle thrust
    start: '^UNITIZED THRUST BEARING TYPE AX$'
    construction: unit
    rating_basis: unknown  # 1.12 (19) with an estimated roller diameter, but 0.98 of URB's AXK (18 pairs)
    designation: 'AX(?: [\d,]+){2,3}'
    patterns: {washer: 'CP(?: [\d,]+){2,3}'}
    columns: n? d D n n B no mass C C0 | Cu
    facing: oil? d n n n _:washer ...
    ditto: oil
  needle roller thrust cages:
    like: needle thrust
    start: '^THRUST CYLINDRICAL ROLLER AND CAGE ASSEMBLIES, THRUST WASHERS$'
    bearing_type: cylindrical_roller_thrust
    designation: 'K\.81[12]\d\d(?:LPB|TVP)'
    bore_code: iso
    rewrite: {'(LPB|TVP) ': '\1\t'}  # the designation shares its cell with the dynamic rating
    columns: n? d D B n n n ra no C C0 Cu oil
    facing: mass d n*5 ...
  needle thrust bearings, AXZ and ARZ:
    like: needle thrust
    start: '^NEEDLE OR ROLLER THRUST BEARINGS$'
    construction: []
    by_designation: {^ARZ: {bearing_type: cylindrical_roller_thrust}}
    rating_basis: unknown  # the ratings of AX and AR
    designation: 'A[XR]Z(?: [\d,]+){3}'
    columns: n? d D B no C C0 Cu oil mass
  needle roller thrust units:
    like: needle thrust
    start: '^UNITIZED ROLLER THRUST BEARING ASSEMBLIES$'
    repeats: true
    bearing_type: cylindrical_roller_thrust
    construction: unit
    rating_basis: unknown  # no roller diameter is printed, and no other maker lists these
    designation: 'AR(?: [\d,]+){3}'
    columns: n? d D B n n no mass C C0 Cu? oil
  needle thrust cages, inch:
    like: needle thrust
    start: '^THRUST NEEDLE ROLLER AND CAGE ASSEMBLIES, THRUST WASHERS$'
    construction: [cage_assembly, inch]
    skip: {'^TR[A-F]-': thrust washers are not bearings}
    designation: 'NT[AC]-\d+'
    patterns: {shaft: '(?:\d )?\d+/\d+', washer: 'TR[A-F]-\d+'}
    columns: _? d D B n n no C C0 Cu oil
    facing: mass _:washer d ...
  needle roller thrust cages, inch:
    like: needle thrust
    start: '^THRUST CYLINDRICAL ROLLER AND CAGE ASSEMBLIES$'
    bearing_type: cylindrical_roller_thrust
    construction: [cage_assembly, inch]
    designation: 'NTH-\d+'
    columns: _ d D B no C C0 Cu oil
    facing: mass n*6 _
  needle roller thrust bearings, inch:
    like: needle roller thrust cages, inch
    start: '^CYLINDRICAL ROLLER THRUST BEARINGS$'
    construction: inch
    designation: 'NTHA-\d+'
    patterns: {shaft: '\d \d+/\d+', nominal: '[\d.]+ \d+ \d+/\d+', washer: 'TR[IJ]D?-\d+'}
    # Only limits are printed; the upper ones are kept.
    columns: _ d n _:nominal D n _:nominal B no mass
    facing: C C0 Cu oil n n r n _:washer n _:washer n _

  needle combined:
    like: needle
    start: '^BALL THRUST SERIES$'
    bearing_type: combined
    rating_basis: iso_281  # radial C is 1.00 of that of the cage with equal bore and C0 (46 pairs)
    second_rating_kind: axial
    construction: no_inner_ring
    by_designation:
      '^NAXK': {construction: ball}
      '^RAXF? 7': {construction: drawn_cup}
      '^RAXF': {construction: closed_end}
    designation: 'NAX[KR]\d\d[.ZTN]*|RAX[ZF]? \d{3,4}'
    bore_code: ['NAX[KR](?P<mm>\d\d)', 'RAX[ZF]? \d(?P<mm>\d\d)$']
    columns: n? d+Fw D B n*4 r
    facing: no oil C C0 C2 C02 Cu n mass ...
  needle combined, RAX:
    like: needle combined
    start: '^NEEDLE ROLLER AND CYLINDRICAL ROLLER THRUST SERIES$'
    columns: n? d+Fw B D n*5 r
  needle combined cups:
    like: needle combined
    start: '^DRAWN CUP, NEEDLE ROLLER THRUST SERIES'
    # With an estimated roller diameter, 1.01 of what the HK cups give (19).
    rating_basis: iso_281_x1.1
    variants: {closed: {without: mass}}  # one mass is printed for both
    columns: n d+Fw D B n*4 no@open no@closed?
    facing: n oil C C0 C2 C02 Cu n mass ...

  needle erratum:
    like: needle full cups
    amends: C
