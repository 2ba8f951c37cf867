# The radial tables that B2020E-1 and BS007EN have in common, and those of B2020E-1 alone. The editions' own files list
# them in order. Most cells hold a figure and its twin in inch, lbf or lb. The leading shaft size is dropped: it drifts.
#
# Rating basis. Given the roller diameter, C0 yields the total roller length (ISO 76) and that yields C (ISO 281). The
# comments give the median of printed over recomputed C and the number of listings, both editions together.
# iso_281_x1.1 marks ranges rated with the factor bm = 1.1 of machined radial bearings, where ISO 281 has 1.0.
layouts:
  needle:
    bearing_type: needle_roller
    dual_cells: true
    bore_code: []
    skip: {'^(?:[-+±]0|0 -?0\b|C C ₀ \+0)': tolerances in a column heading}
    patterns:
      shaft: '(?:\d )?\^?\d+/\d+'
      dash: '-'
      inner: '(?:IRA?-\S+ ?)+'

  needle cages:
    like: needle
    start: '^K, K ZW SERIES$'
    rating_basis: iso_281  # 1.00 (1,329)
    construction: [cage_assembly, no_inner_ring]
    by_designation: {'ZW|^\d*WR': {row_count: 2}}
    designation: '[\d.,]*[A-Z]+\d[\w.,/-]*'
    rewrite:
      '(\t\d+\.\d+ \d\d?) (\d{3}\t)': '\1\2'  # a space in the thousands of a figure in lbf
      # Some pages print a size once for several rows. The number spells all three.
      '^\t*([\d. ]+\tK(\d+)X(\d+)X)': '\2\t\3\t\1'
      '^\t*(K(\d+)X(\d+)X(\d+)(?:[A-Z]\w*)?\t)': '\2\t\3\t\4\t\1'
    # 12 0.4724 | 12 | 16 | 20 | 12R1620A | 9.5 | 11.5 | 1.80 | S | 20000 | 30000 | 0.010 | 12.000 | 11.992 | 16.017 |
    #   16.006
    columns: n? d+Fw D+Ew B no C C0 Cu _ grease oil mass ...
  needle cages, house series: {like: needle cages, start: '^R, RF, RFN, RP, RS, RV,$'}
  needle connecting rod cages:
    like: needle cages
    start: '^ASSEMBLIES FOR CRANK PIN END APPLICATIONS$'
    # 12 0.4724 | 12 0.4724 | 16 0.6299 | 10 0.394 | 7.8 0.307 | K12X16X10BE | 6.21 1400 | 6.70 1510 | 1.00 |
    #   0.004 0.009 | 12.000 0.4724 | 11.992 0.4721 | 16.017 0.6306 | 16.006 0.6302
    columns: n? d+Fw D+Ew B n no C C0 Cu mass ...
  needle cages, inch:
    like: needle
    start: '^SINGLE-ROW ASSEMBLIES$'
    rating_basis: iso_281  # 1.00 (106)
    construction: [cage_assembly, no_inner_ring, inch]
    designation: 'WJC?-\d{6}'
    rewrite: {' \.(?=\d)': ' 0.'}  # inches with no leading zero
    # 3/8 | 9.525 0.3750 | 12.700 0.5000 | 9.53 0.375 | WJC-060806 | 3.87 870 | 4.00 900 | 0.600 | 24000 | 37000 |
    #   9.525 0.3750 | 9.520 0.3748 | 12.715 0.5006 | 12.705 0.5002 | 0.003 0.006
    columns: _? d+Fw D+Ew B no C C0 Cu grease oil n*4 mass

  needle cup:
    like: needle
    # 1.09 (188 HK and BK, with the usual roller of their section); 42 repeat the ratings of a cage assembly.
    rating_basis: iso_281_x1.1
    construction: [drawn_cup, no_inner_ring]
    by_designation:
      '^BK\d|^DLF': {construction: closed_end}
      '^[HB]K(?:1522|3038)$': {row_count: 2}
      '\dRS$': {closure: contact_seal, closed_sides: 1}
      '\.2RS$|UU$': {closure: contact_seal, closed_sides: 2}
  needle cups:
    like: needle cup
    start: '^HK, BK SERIES$'
    designation: '[HB]K\d{4}[A-Z]*'
    bore_code: '[HB]K(?P<mm>\d\d)'
    inch_lines: true
    columns:
      # 3 | 3 | 6.5 | 6 | 5.20 | 0.30 | - | BK0306 | 1.20 | 0.78 | 0.130 | 30000 | 46000 | 0.001 | 3.000 | 2.996 |
      #   6.493 | 6.484 | Table B2-2
      - n? d+Fw D B n r no no C C0 Cu grease oil mass ...
      # - | BK0609 | 3.14 710 | 2.85 640 | 0.290 | 22000 | 33000 | 0.003 0.007 | 6.000 0.2362 | 5.995 0.236 |
      #   9.993 0.3934 | 9.984 0.3931 | Table B2-2
      - no no C C0 Cu grease oil mass d+Fw ...
  needle cups, house series:
    like: needle cup
    start: '^BSM, BKM, BTM, BHTM SERIES$'
    designation: '[\d.]*B[A-Z]+\d[\w./-]*'
    # Size cells are lost or misplaced on some pages, so the bore is read from the largest shaft, which equals it.
    columns:
      # 28 | 35 | 20 | - | - | 28BTM3520 | 21.1 4740 | 33.4 7510 | 5.20 | 7800 12000 | 0.035 | 28.000 | 27.991
      - n*1-2 D B _:dash*2 no C C0 Cu grease oil mass d+Fw ...
      # 15 | 15 | - | - | BHTM815 | 7.55 1700 | 6.55 1470 | 1.00 | 13000 | 20000 | 0.009 | 8.000 | 7.994 | 14.991 |
      #   14.98 | Table B2-3 | -
      - D B _:dash*2 no C C0 Cu grease oil mass d+Fw ...
      # 20 | - | - | 28BTM3520 | 21.1 4740 | 33.4 7510 | 5.20 | 7800 | 12000 | 0.035 | 28.000 | 27.991 | 34.988 |
      #   34.972 | Table B2-3 | -
      - B _:dash*2 no C C0 Cu grease oil mass d+Fw ...
      # 10BTM1410 | 3.95 890 | 4.60 1030 | 0.690 | 20000 | 31000 | 0.004 | 10.000 | 9.994 | 13.991 | 13.98 | Table B2-3 |
      #   -
      - no C C0 Cu grease oil mass d+Fw ...
  needle sealed cups:
    like: needle cup
    start: '^HK RS, BK RS,$'
    designation: '[HB]K\d{4}(?:\.2)?RS|BH?KM\d+[A-Z]*UU'
    rewrite: {'(\t[\d.]+)\t(0\.0\d\d\t(?:-\tB|H)K)': '\1 \2'}  # the chamfer's inch figure has a cell of its own
    # 14 0.5512 | 14 0.5512 | 20 0.7874 | 14 0.551 | 11.6 0.457 | 1 | 0.039 | - | BK1414RS | 7.17 1610 | 8.41 1890 |
    #   1.30 | 14000 | 0.014 0.031 | 14.000 0.5512 | 13.992 0.5509 | 19.989 0.7870 | 19.976 0.7865 | Table B2-2
    columns: n? d+Fw D B n r no*1-2 | C C0 Cu grease mass ...
  needle full cups, DL:
    like: needle cup
    start: '^DL, DLF SERIES$'
    construction: [drawn_cup, no_inner_ring, full_complement]
    rating_basis: unknown  # 1.07 (19) with an estimated roller diameter, which does not tell 1.0 from 1.1
    designation: 'DLF? \d+ \d+'
    bore_code: 'DLF? (?P<mm>\d+)'
    # 35 1.3780 | 35 1.3780 | 43 1.6929 | 16 0.630 | 13.7 0.539 | - | DLF 35 16 | 28.1 5400 | 54.4 12100 | 8.40 |
    #   0.053 0.117 | 35.000 1.3780 | 34.989 1.3775 | 43.016 1.6935 | 43.000 1.6929 | Table B2-3 | IM 30 35 16,4
    columns: n? d+Fw D B n no no C C0 Cu mass ...
  needle full cups:
    like: needle cup
    start: '^BM, BHM, YM SERIES$'
    construction: [drawn_cup, no_inner_ring, full_complement]
    # This holds for the erratum's C, which is the one served: it divides these pages' figures by 1.1, and gives
    # 1.04 (73) with an estimated roller diameter, against 1.14 for the caged cups of the same series.
    rating_basis: iso_281
    designation: '\d*(?:BH?|Y)M\d[\w-]*'
    columns:
      # 3.5 0.1378 | 3.5 | 8 | 11 | - | - | YM040811A | 4.10 920 | 4.20 940 | 0.62 | 0.003 | 3.500 | 3.495 | 8.009 |
      #   8.000 | Table B2-3
      - n? d+Fw D B _:dash*2 no C C0 Cu mass ...
      # 25 0.9843 | 25 | 32 | 16 | - | BM2516 | 21.5 4830 | 38.3 8610 | 5.85 | 0.028 | 25.000 | 24.991 | 32.016 |
      #   32.000 | Table B2-4 | -
      - n? d+Fw D B _:dash no C C0 Cu mass ...
      # Where sizes are lost, the largest shaft and the smallest H6 housing are the two diameters.
      # BM2015 | 19.6 4410 | 28.0 6290 | 4.25 | 0.022 | 20.000 | 19.991 | 27.013 | 27.000 | Table B2-4 | -
      - no C C0 Cu mass d+Fw n n D ...
  needle full cups, inch:
    like: needle cup
    start: '^B, BH, NB, NBH, M- 1, MH- 1 SERIES$'
    construction: [drawn_cup, no_inner_ring, full_complement, inch]
    variants: {closed: {construction: closed_end}}
    rating_basis: iso_281  # 1.05 (241) with an estimated roller diameter, against 1.16 for the caged inch cups
    designation: '(?:N?BH?|MH?)-\d+(?: 1/2 \d+)?'
    inch_lines: true
    columns:
      # 1/2 | 38.100 1.5000 | 47.625 1.8750 | 19.05 0.750 | 3.05 0.120 | B-2412 | M-24121 | 36.9 8290 | 70.7 15900 |
      #   11.1 | 0.072 0.158 | 0.081 0.179 | 38.100 1.5000 | 38.087 1.4995 | 47.638 1.8755 | 47.612 1.8745 | Table B2-7 |
      #   IR-1916
      - _? d+Fw D B n _:dash? no@open no@closed C C0 Cu mass@open mass@closed ...
      # 22.225 0.8750 | 30.163 1.1875 | 15.88 0.625 | 2.79 0.110 | BH-1410 | MH-14101 | 20.3 4570 | 32.2 7240 | 4.85 |
      #   0.0
      - d+Fw D B n no@open no@closed C C0 Cu n  # a page breaks off inside the mass
  needle full cups, Y:
    like: needle cup
    start: '^Y SERIES$'
    construction: [drawn_cup, no_inner_ring, full_complement, inch]
    rating_basis: iso_281  # 0.99 (20) with an estimated roller diameter
    designation: 'Y-\d+(?: 1/2 \d 1/2)?'
    # 3/8 | 9.525 0.3750 | 14.288 0.5625 | 9.53 0.375 | - | Y-66 | 6.67 1500 | 9.04 2030 | 1.45 | 0.005 0.011 |
    #   9.525 0.3750 | 9.512 0.3745 | 14.300 0.5630 | 14.275 0.5620 | Table B2-6
    columns: _? d+Fw D B n no C C0 Cu mass ...
  needle cups, inch:
    like: needle cup
    start: '^INCH SERIES J, JH, MJ- 1, MJH- 1 SERIES$'
    construction: [drawn_cup, no_inner_ring, inch]
    variants: {closed: {construction: closed_end}}
    designation: '(?:M|M?J[HP]?)-\d+(?:-F| 1/2 \dF)?'
    # 20.638 0.8125 | 28.575 1.1250 | 19.05 0.750 | 1.27 0.050 | - | JH-1312 | MJH-13121 | 18.8 4220 | 24.5 5510 | 3.85 |
    #   11000 | 16000 | 0.028 | 0.034 | 20.638 | 20.625 | 28.588 | 28.562 | Table B2-6
    columns: _? d+Fw D B n _:dash? no@open no@closed C C0 Cu grease oil mass@open mass@closed ...
  needle cups, BT:
    like: needle cup
    start: '^BT SERIES$'
    construction: [drawn_cup, no_inner_ring, inch]
    designation: 'BT\d[\w-]*'
    # 1/16 | 17.462 0.6870 | 22.225 0.875 | 19.05 0.750 | - | BT1112-1 | 12.7 2850 | 21.2 4770 | 3.30 | 12000 | 19000 |
    #   0.015 0.033 | 17.462 0.6875 | 17.451 0.6870 | 22.237 0.8755 | 22.216 0.8746 | Table B2-7 | -
    columns: _? d+Fw D B n no C C0 Cu grease oil mass ...
  needle sealed cups, inch:
    like: needle cup
    start: '^SEALED DRAWN CUP BEARINGS$'
    construction: [drawn_cup, no_inner_ring, inch]
    closure: contact_seal
    variants: &needle-seals {one: {closed_sides: 1}, two: {closed_sides: 2}}
    designation: 'JTT?-\d+'
    # 5/16 | 7.938 0.3125 | 12.700 0.5000 | 9.53 0.375 | JT-56 | 0.004 0.008 | 11.13 0.438 | JTT-57 | 0.004 0.009
    columns: _? d+Fw D B@one no@one mass@one B@two no@two mass@two
    # 2.40 540 | 2.00 450 | 0.340 | 18000 | 7.938 0.3125 | 7.925 0.3120 | 12.713 0.5005 | 12.687 0.4995 | 12.713 0.5005 |
    #   7.976 0.3140 | 8.001 0.3150 | 5/16
    facing: C C0 Cu grease d n*6 _?

  needle machined:
    like: needle
    start: '^NKJ, NKJS, NA48$'
    rating_basis: iso_281  # 1.00 (250 without ribs); 1.02 of URB's C at equal size and C0 (205 pairs)
    by_designation:
      '^(?:RNA|NKS?\d|\d*NQ\d)': {construction: no_inner_ring}
      # Series 69 has two cages from a bore of 32 mm.
      '^R?NA69(?:0[0-6]|/2)': {row_count: 1}
      '^R?NA69(?:0[7-9]|[1-9]|/3)': {row_count: 2}
      'ARS$|\dRS$': {closure: contact_seal, closed_sides: 1}
      '\.2RS$': {closure: contact_seal, closed_sides: 2}
    designation: '\d*(?:R?NA|NK|NQ)[\w./-]+'
    bore_code: ['NA[46][89](?P<code>\d\d)', 'NA[46]9/(?P<mm>\d+)', 'NKJ?(?P<mm>\d+)/']
    # 17 0.6693 | 17 0.6693 | 29 1.1417 | 20 0.787 | 21 0.8268 | 0.3 0.012 | 1.5 0.059 | NKJ17/20A | 18.1 4070 |
    #   26.9 6050 | 4.80 | 14000 | 21000 | 0.059 0.13
    columns: n? d D B Fw r n no C C0 Cu grease oil mass
  needle machined, no inner ring:
    like: needle machined
    start: '^NK, NKS, RNA48, RNA49$'
    columns:
      # 5 | 5 | 10 | 10 | 0.2 | NK5/10TN | 2.18 | 1.71 | 0.260 | 31 000 | 47 000 | 0.004
      - n? d+Fw D B r no C C0 Cu grease oil mass
      # 32 | 12 | 0.3 | 20NQ3212 | 11.9 | 11.3 | 1.70 | - | 23000 | 0.033
      - D B r no C C0 Cu grease oil mass
    bore_code: ['N[KQ]S?(?P<mm>\d+)/', '(?P<mm>\d+)NQ', 'NQ(?P<mm>\d\d)\d{4}']
  needle sealed machined:
    like: needle machined
    start: '^SEALED NEEDLE ROLLER BEARINGS WITH INNER RINGS$'
    columns:
      # 10 0.3937 | 10 0.3937 | 22 0.8661 | 14 0.551 | 13 0.512 | 14 0.5512 | 0.3 0.012 | NA4900ARS | 7.76 1740 |
      #   8.06 1810 | 1.20 | 14000 | 0.027 0.060
      - n? d D B+Bi Bo Fw r no:ringed C C0 Cu grease mass
      # 14 0.5512 | 14 0.5512 | 22 0.8661 | 13 0.512 | 0.3 0.012 | RNA4900ARS | 7.76 1740 | 8.06 1810 | 1.20 | 14000 |
      #   0.019 0.042
      - n? d+Fw D B r no:bare C C0 Cu grease mass
    patterns: {ringed: 'NA49\S+RS', bare: 'RNA49\S+RS'}
  needle ribless:
    like: needle machined
    start: '^WITHOUT FLANGES$'
    # The letter O of this series is set as a zero throughout the tables, and as a letter in the text.
    rewrite: {'\tRNA0(?=\d+X)': '\tRNAO'}
    patterns: {ringed: 'NAO\S+', bare: 'RNAO?\d+X\S+', washer: 'SNSH\S+'}
    bore_code: 'R?NAO?(?P<mm>\d+)X'
    columns:
      # 6 0.2362 | 6 0.2362 | 17 0.6693 | 10 0.394 | 10 0.3937 | 13 0.5118 | 0.3 0.012 | 0.5 0.020 | NAO6X17X10 |
      #   SNSH10,5X17X0,5 | 5.40 1210 | 6.43 1450 | 0.980 | 25000 | 39000 | 0.014 0.031
      - n? d D B Fw Ew r n no:ringed _:washer? C C0 Cu grease oil mass
      # 8 0.3150 | 8 0.3150 | 15 0.5906 | 10 0.394 | 11 0.4331 | 0.3 0.012 | RNA08X15X10 | SNSH8,5X15X0,5 | 4.57 1030 |
      #   4.89 1100 | 0.740 | 26000 | 41000 | 0.008 0.018
      - n? d+Fw D B Ew r no:bare _:washer? C C0 Cu grease oil mass
  needle full machined:
    like: needle
    start: ['^FULL COMPLEMENT$', '^WITHOUT INNER RINGS$']
    rating_basis: unknown  # 1.23 (84), but a tenth lie below 0.91 and a tenth above 1.47: no one basis
    construction: full_complement
    by_designation: {^RNA: {construction: no_inner_ring}}
    designation: 'NA\d+'
    patterns: {bare: 'RNA\d+'}
    columns:
      # 7.3 0.2874 | 7.3 0.2874 | 16 0.6299 | 12 0.472 | 12.3 0.4843 | 0.35 0.014 | RNA1005 | 3.95 888 | 4.45 1000 |
      #   0.880 | 34000 | 52000 | 0.010 0.022
      - n? d+Fw D B Ew r no:bare C C0 Cu grease oil mass
      # 12 0.4724 | 12 0.4724 | 28 1.1024 | 15 0.591 | 17.6 0.6929 | 0.35 0.014 | NA1012 | 11.0 2470 | 16.5 3710 | 2.95 |
      #   14000 | 22000 | 0.050 0.110
      - n? d D B Fw r no C C0 Cu grease oil mass
  needle machined, inch:
    like: needle
    start: '^HJ TYPE$'
    rating_basis: iso_281  # with an estimated roller diameter, 0.99 of what the metric rings give (120)
    construction: [no_inner_ring, inch]
    designation: 'HJ-\d{6}'
    # 5/8 | 15.875 0.6250 | 28.575 1.1250 | 19.050 0.750 | 0.64 0.025 | HJ-101812 | IR-061012 | 19.3 4350 | 20.7 4650 |
    #   3.25 | 20000 | 30000
    columns: _? d+Fw D B r no _:inner C C0 Cu grease oil
    # 0.050 0.11 | 15.875 0.6250 | 15.865 0.6246 | 28.595 1.1258 | 28.575 1.1250 | HJ-101812 | 15.860 0.6244 |
    #   15.850 0.6240 | 28.567 1.1247 | 28.547 1.1239 | 23.83 0.938 | 5/8
    facing: mass d n*3 no n*5 _?
  needle sealed machined, inch:
    like: needle machined, inch
    start: '^SEALED HEAVY-DUTY NEEDLE ROLLER BEARINGS$'
    closure: contact_seal
    variants: *needle-seals
    designation: 'HJ-\d{6}(?:\.2)?RS'
    # 3/4 | 19.050 0.7500 | 31.750 1.2500 | 25.40 1.000 | 1.02 0.04 | HJ-122016RS | HJ-122016.2RS | IR-081216 |
    #   20.7 4650 | 23.3 5240 | 3.65 | 10000
    columns: _? d+Fw D B r no@one no@two _:inner C C0 Cu grease
    # 0.07 0.15 | 15.875 0.6250 | 15.865 0.6246 | 28.595 1.1258 | 28.575 1.1250 | HJ-101816- | 15.860 0.6244 |
    #   15.850 0.6240 | 28.567 1.1247 | 28.547 1.1239 | 23.83 0.938 | 5/8
    facing: mass d n*3 _ n*5 _?
