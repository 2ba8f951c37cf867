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
      # 6 | 6 | 19 | 2 | 16.9 | 7.8 | 0.3 | AXK0619TN | 6.37 | 14.3 | 1.40 | 23000 | 0.001
      - n? d D B n n ra no C C0 Cu oil mass
      # 57.0 2.244 | 43.0 1.693 | 0.6 0.024 | FNT-4060 | 31.5 7080 | 132.0 29700 | 14.6 | 7100 | 0.020 0.044
      - n n ra no C C0 Cu oil mass
  needle thrust washers:
    start: '^Washer Dimensions Thin'
    repeats: true
    ignore: thrust washers are not bearings
  needle thrust cages, TP:
    like: needle thrust
    start: '^TP SERIES$'
    designation: 'TP\d[\w-]*'
    # 15 | 15 | 32.3 | 2 | 31 | 22 | TP1532-1 | 12.7 | 44.7 | 4.50 | 13000 | 0.006
    columns: n? d D B n n no C C0 Cu oil mass
  needle thrust units:
    like: needle thrust
    start: '^FNTKF SERIES$'
    construction: unit
    designation: 'FNT[KF]+-\d+|T[PV]K\d[\w-]*'
    # 10 | 10 0.3937 | 28 1.1024 | 3.7 0.146 | FNTKF-1028 | 9.88 2220 | 29.0 6520 | 2.75 | 16000 | 28 1.102 | 8 0.31496 |
    #   10 0.394 | 30 1.181 | 25 0.984 | 14 0.551 | 0.010
    columns: n? d D B no C C0 Cu oil n*4-6 mass
  needle thrust units, AX:
    like: needle thrust
    start: '^UNITIZED THRUST BEARING TYPE AX$'
    construction: unit
    rating_basis: unknown  # 1.12 (19) with an estimated roller diameter, but 0.98 of URB's AXK (18 pairs)
    designation: 'AX(?: [\d,]+){2,3}'
    patterns: {washer: 'CP(?: [\d,]+){2,3}'}
    # 5 | 5 0.197 | 13 0.512 | 10.9 0.43 | 6.3 0.25 | 2.3 0.091 | AX 5 13 | 0.001 0.002 | 3.00 670 | 5.70 1280 | 0.790
    columns: n? d D n n B no mass C C0 | Cu
    # 25000 | 5 0.197 | 12.4 0.488 | 0.8 0.032 | 0.001 0.002 | CP 5 13 | 5
    facing: oil? d n n n _:washer ...
    ditto: oil
  needle roller thrust cages:
    like: needle thrust
    start: '^THRUST CYLINDRICAL ROLLER AND CAGE ASSEMBLIES, THRUST WASHERS$'
    bearing_type: cylindrical_roller_thrust
    designation: 'K\.81[12]\d\d(?:LPB|TVP)'
    bore_code: iso
    rewrite: {'(LPB|TVP) ': '\1\t'}  # the designation shares its cell with the dynamic rating
    # 15 | 15 0.5906 | 28 1.1024 | 3.5 0.1378 | 9 0.354 | 18 0.709 | 25 0.984 | 0.3 0.012 | K.81102LPB | 12.1 2720 |
    #   26.3 5910 | 3.70 | 12000
    columns: n? d D B n n n ra no C C0 Cu oil
    # 0.006 0.013 | 15 0.591 | 16 0.630 | 28 1.102 | 2.75 0.108 | 2.64 0.104 | 0.3 0.012 | WS.81102 GS.81102 |
    #   0.010 0.022 | 15
    facing: mass d n*5 ...
  needle thrust bearings, AXZ and ARZ:
    like: needle thrust
    start: '^NEEDLE OR ROLLER THRUST BEARINGS$'
    construction: []
    by_designation: {^ARZ: {bearing_type: cylindrical_roller_thrust}}
    rating_basis: unknown  # the ratings of AX and AR
    designation: 'A[XR]Z(?: [\d,]+){3}'
    # 5 | 5 0.197 | 13 0.512 | 5.5 0.217 | AXZ 5,5 5 13 | 3.00 670 | 5.70 1300 | 0.790 | 25000 | 0.004 0.008
    columns: n? d D B no C C0 Cu oil mass
  needle roller thrust units:
    like: needle thrust
    start: '^UNITIZED ROLLER THRUST BEARING ASSEMBLIES$'
    repeats: true
    bearing_type: cylindrical_roller_thrust
    construction: unit
    rating_basis: unknown  # no roller diameter is printed, and no other maker lists these
    designation: 'AR(?: [\d,]+){3}'
    # 10 | 10 0.394 | 22 0.866 | 4.5 0.177 | 18.5 0.73 | 12.2 0.48 | AR 4,5 10 22 | 0.007 0.016 | 8.2 1840 | 17.9 4020 |
    #   2.30 | 15500
    columns: n? d D B n n no mass C C0 Cu? oil
  needle thrust cages, inch:
    like: needle thrust
    start: '^THRUST NEEDLE ROLLER AND CAGE ASSEMBLIES, THRUST WASHERS$'
    construction: [cage_assembly, inch]
    skip: {'^TR[A-F]-': thrust washers are not bearings}
    designation: 'NT[AC]-\d+'
    patterns: {shaft: '(?:\d )?\d+/\d+', washer: 'TR[A-F]-\d+'}
    # 1/4 | 6.35 0.250 | 17.45 0.687 | 1.984 0.0781 | 8.636 0.340 | 14.732 0.580 | NTA-411 | 5.12 1150 | 10.76 2420 |
    #   1.05 | 26000
    columns: _? d D B n n no C C0 Cu oil
    # 0.001 0.003 | TRA-411 | 6.35 0.250 | 17.45 0.687 | 0.81 0.032 | 0.76 0.030 | 6.35 0.250 | 6.27 0.247 |
    #   18.26 0.719 | 0.001 0.003 | 1/4
    facing: mass _:washer d ...
  needle roller thrust cages, inch:
    like: needle thrust
    start: '^THRUST CYLINDRICAL ROLLER AND CAGE ASSEMBLIES$'
    bearing_type: cylindrical_roller_thrust
    construction: [cage_assembly, inch]
    designation: 'NTH-\d+'
    # 1 1/2 | 38.15 1.502 | 75.44 2.970 | 6.35 0.250 | NTH-2448 | 81.8 18400 | 280 62900 | 29.5 | 5700
    columns: _ d D B no C C0 Cu oil
    # 0.10 0.23 | 38.10 1.500 | 76.96 3.030 | 36.63 1.442 | 75.57 2.975 | 44.70 1.760 | 68.83 2.710 | 1 1/2
    facing: mass n*6 _
  needle roller thrust bearings, inch:
    like: needle roller thrust cages, inch
    start: '^CYLINDRICAL ROLLER THRUST BEARINGS$'
    construction: inch
    designation: 'NTHA-\d+'
    patterns: {shaft: '\d \d+/\d+', nominal: '[\d.]+ \d+ \d+/\d+', washer: 'TR[IJ]D?-\d+'}
    # Only limits are printed; the upper ones are kept.
    # 1 1/2 | 38.100 1.5000 | 38.082 1.4993 | 74.613 2 15/16 | 76.218 3.0007 | 76.200 3.0000 | 39.688 1 9/16 |
    #   20.62 0.812 | NTHA-2448 | 0.47 1.03
    columns: _ d n _:nominal D n _:nominal B no mass
    # 81.8 18400 | 280 62900 | 29.5 | 5700 | 38.082 1.4993 | 76.218 3.0007 | 0.81 0.032 | 7.137 0.2810 | TRI-2448 |
    #   0.18 0.39 | TRID-2448 | 0.18 0.39 | 1 1/2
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
    # 10 0.394 | 10 0.394 | 19 0.748 | 23 0.906 | 10 0.394 | 24 0.945 | 9 0.354 | 6.5 0.256 | 0.3 0.012
    columns: n? d+Fw D B n*4 r
    # NAXK10 | 9500 | 7.9 1780 | 8.7 1960 | 10.0 2250 | 13.9 3120 | 1.35 | 0.630 | 0.04 | JR7x10x16 | 10 0.394
    facing: no oil C C0 C2 C02 Cu n mass ...
  needle combined, RAX:
    like: needle combined
    start: '^NEEDLE ROLLER AND CYLINDRICAL ROLLER THRUST SERIES$'
    # 10 0.3937 | 10 0.3937 | 19 0.748 | 19 0.7480 | 22 0.8661 | 12 0.47 | 18.6 0.73 | 5 0.197 | 6 0.236 | 0.35 0.014
    columns: n? d+Fw B D n*5 r
  needle combined cups:
    like: needle combined
    start: '^DRAWN CUP, NEEDLE ROLLER THRUST SERIES'
    # With an estimated roller diameter, 1.01 of what the HK cups give (19).
    rating_basis: iso_281_x1.1
    variants: {closed: {without: mass}}  # one mass is printed for both
    # 5 0.1969 | 5 0.1969 | 9 0.3543 | 11 0.433 | 15.5 0.6102 | 7.2 0.28 | 11.2 0.44 | 3.3 0.130 | RAX 705
    columns: n d+Fw D B n*4 no@open no@closed?
    # - | 25000 | 2.55 570 | 2.10 470 | 2.85 640 | 5.60 1260 | 0.320 | 0.060 | 0.005 0.010 | 9.000 0.3543 |
    #   5.009 0.1972 | 5.036 0.1983
    facing: n oil C C0 C2 C02 Cu n mass ...

  needle erratum:
    like: needle full cups
    amends: C
