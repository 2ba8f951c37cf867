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
    # 16 0.6299 | 6 0.2362 | 16 0.6299 | 11 0.433 | 0.3 0.012 | 28.2 1.110 | 16 0.630 | 8 0.315 | 4 0.157 | M6x1 |
    #   0.6 0.024 | 11 0.433
    columns: n n D B+Bo r n*4-6 _:thread n n
    # GC 10 | GCL 10 | 2.80 629 | 3.09 695 | 1.92 432 | 1.01 227 | 1.82 409 | 0.9 7.97 | 8500 | 0.006 0.014
    facing: no*1-2 C C0 C2 n C02 n grease mass
  needle stud rollers, small GC:
    like: needle stud rollers
    start: '^FULL COMPLEMENT, SMALL SERIES,$'
    construction: [stud, full_complement]
    designation: 'GCU?R?L? \d+(?: MM| EEM?)?'
    # 10 0.3937 | 10 0.3937 | 4 0.1575 | M4 x 0.7 | 8 0.315 | 0.25 0.010 | 0.2 0.008 | 19.5 0.768 | 6 0.236
    columns: n D n _:thread B+Bo n r n n
  needle stud rollers, GC:
    like: needle stud rollers, small GC
    start: '^STANDARD SERIES,$'
    # 16 0.6299 | 16 0.6299 | 6 0.2362 | 1.0 | 11 0.433 | 0.60 0.024 | 0.3 0.012 | 28.3 1.114 | 8 0.315 | GC 16 |
    #   GCL 16
    columns: n D n n B+Bo n r n n no*2
    # 15.5 3480 | 20.4 4590 | 11.2 2520 | 8.48 1910 | 15.3 3440 | 26 230 | 2900 | 8 | 4 0.157 | 0.115 0.254
    facing: C C0 C2 n C02 n grease n n mass
  needle stud rollers, GCU and eccentric:
    like: needle stud rollers, small GC
    start: '^STUD-TYPE \(GCU\.\.\.MM SERIES\)$'
    # 16 0.6299 | 16 0.6299 | 6 0.2362 | 11 0.433 | 0.60 0.024 | 28.3 1.114 | 8 0.315 | 0.3 0.012 | GCR 16
    columns: n D n B+Bo n n n r no*1-2
    # 26.4 5930 | 32.4 7280 | 15.4 3460 | 7.25 1630 | 13.1 2940 | 64 566 | 2200 | 10 | 32.8 1.291 | 8 0.315 | 6 0.236 |
    #   26.0 1.024 | 0.200 0.441
    facing: C C0 C2 n C02 n grease n*1-5 mass
  needle stud rollers, inch:
    like: needle track roller
    start: '^CR, CRS SERIES$'
    construction: [stud, full_complement, inch]
    rating_basis: unknown  # no roller diameter is printed, and no other maker lists inch rollers
    designation: 'CR[A-Z]*-\d+(?:-1)?'
    # 3/4 | 9.530 0.3750 | 19.05 0.750 | 12.70 0.500 | 22.20 0.880 | 6.35 0.250 | 9.50 0.380 | 4.78 0.188 | 2.39 0.094 |
    #   3/8-24 | CR-12 | CRS-12
    columns: _ n D B+Bo ... _:thread no*1-2
    patterns: {shaft: '\d \d/\d', thread: '[\d /]+-\d+|2/12'}
    # 10.14 2280 | 14.68 3300 | 6.27 1410 | 2.92 656 | 6.98 1570 | 3800 | 6.342 0.2497 | 6.332 0.2493 | 6.363 0.2505 |
    #   6.353 0.2501 | 1.55 0.610 | 0.03 0.06
    facing: C C0 C2 n C02 grease n*5 mass

  needle yoke roller: {like: needle track roller, construction: yoke}
  needle yoke rollers, STO:
    like: needle yoke roller
    start: '^YOKE-TYPE \(RSTO SERIES\)$'
    designation: 'STO\d+(?:DZ)?'
    patterns: {bare: 'RSTO\d+[.A-Z]*'}
    bore_code: 'STO(?P<mm>\d+)'
    columns:
      # 16 0.6299 | 16 0.6299 | 7.8 0.307 | 7 0.2756 | 10 0.394 | 0.3 0.012 | RSTO5A.TN | RSTO5ADZ.TN | 2.74 616 |
      #   2.44 549 | 2.49 560 | 2.97 668 | 2.44 549 | 19000 | 0.009 0.020
      - n D B+Bo d+Fw Ew r no:bare*1-2 C C0 C2 n C02 grease mass
      # 19 0.7480 | 19 0.7480 | 6 0.2362 | 10 0.394 | 9.8 0.386 | 10 0.3937 | 13 0.5118 | 0.3 0.012 | 0.3 0.012 | STO6 |
      #   STO6DZ | 5.40 1210 | 6.43 1450 | 4.15 933 | 4.04 908 | 5.63 1270 | 9400 | 0.018 0.040
      - n D d B+Bi Bo Fw Ew r r1 no*2 C C0 C2 n C02 grease mass
  needle yoke rollers, NA22:
    like: needle yoke roller
    start: '^YOKE-TYPE \(RNA22 SERIES\)$'
    designation: 'NA22\S+'
    patterns: {bare: 'RNA22\S+'}
    bore_code: ['NA22(?P<code>\d\d)', 'NA22/(?P<mm>\d)']
    columns:
      # 19 0.7480 | 19 0.7480 | 11.8 0.465 | 10 0.3937 | 14 0.551 | 0.3 0.012 | RNA22/6.2RS | RNA22/6.2RS.DZ |
      #   4.70 1060 | 5.43 1220 | 4.13 928 | 3.06 688 | 4.59 1030 | 13000 | 0.014 0.031
      - n D B+Bo d+Fw n r no:bare*2 C C0 C2 n C02 grease mass
      # 19 0.7480 | 19 0.7480 | 6 0.2362 | 12 0.472 | 11.8 0.465 | 10 0.3937 | 14 0.5512 | 0.3 0.012 | 0.3 0.012 |
      #   NA22/6.2RS | NA22/6.2RS.DZ | 4.70 1060 | 5.43 1220 | 4.13 928 | 3.06 688 | 4.59 1030 | 13000 | 0.014 0.040
      - n D d B+Bi Bo Fw n r r1 no*2 C C0 C2 n C02 grease mass
  needle yoke rollers, NATR:
    like: needle yoke roller
    start: 'YOKE-TYPE \(NATR, STO\.\.\.ZZ SERIES\)$'
    designation: '(?:NATR|STO)\d+[.A-Z]*'
    bore_code: '(?:NATR|STO)(?P<mm>\d+)'
    # 16 0.6299 | 16 0.6299 | 5 0.1969 | 12 0.472 | 11.0 0.433 | 13 0.512 | 0.3 0.012 | NATR5 | NATR5DZ | 4.62 1040 |
    #   5.19 1170 | 3.34 751 | 2.62 589 | 4.01 901 | 13000 | 0.017 0.037
    columns: n D d B+Bi Bo da r no*2 C C0 C2 n C02 grease mass
  needle full yoke roller: {like: needle track roller, construction: [yoke, full_complement]}
  needle yoke rollers, NUTR:
    like: needle full yoke roller
    start: '^YOKE-TYPE \(NUTR SERIES\)$'
    designation: 'NUTR\d+(?:DZ)?'
    bore_code: 'NUTR(?P<mm>\d\d)'
    # 35 1.3780 | 35 1.3780 | 15 0.5906 | 19 0.748 | 18 0.709 | 24 0.945 | 0.6 0.024 | 0.3 0.012 | NUTR15 | NUTR15DZ |
    #   24.7 5550 | 29.3 6590 | 16.2 3640 | 10.1 2270 | 16.1 3620 | 6100 | 0.105 0.231
    columns: n D d B+Bi Bo da r r1 no*2 C C0 C2 n C02 grease mass
  needle yoke rollers, FP:
    like: needle full yoke roller
    start: '^YOKE-TYPE \(FP SERIES\)$'
    designation: 'F[PGUL]+ \d+ \d+(?: 15| MM| EEM?)?'
    bore_code: 'F[A-Z]+ (?P<mm>\d+)'
    # 10 0.3937 | 10 0.3937 | 3 0.1181 | 8 0.315 | 8.7 0.343 | 0.2 0.008 | 0.15 0.006 | FP 3 10 | FPL 3 10 | 2.8 629 |
    #   3.09 695 | 2.12 432 | 1.43 227 | 2.58 409 | 8500 | 0.004 0.009
    columns: n D d Bo B+Bi r r1 no*2 C C0 C2 n C02 grease mass
  needle yoke rollers, FG:
    like: needle yoke rollers, FP
    start: '^YOKE-TYPE \(FG SERIES\)$'
    # 16 0.6299 | 16 0.6299 | 5 0.1969 | 12 0.472 | 7.7 0.3031 | 10.7 0.4213 | 0.3 0.012 | 0.3 0.012 | FG 5 16 |
    #   FGL 5 16 | 5.66 1270 | 6.51 1460 | 4.19 942 | 2.79 627 | 5.02 1130 | 5700 | 0.016 0.035
    columns: n? D d B Fw Ew r r1 no*1-2 C C0 C2 n C02 grease mass
  needle yoke rollers, light FGU:
    like: needle yoke rollers, FP
    start: '^LIGHT SERIES, WITH METAL SEALS$'
    # The one dynamic rating is headed C, but is 7.8 kN where the heavy series has 26.4 kN on the same rollers. It may
    # be a rating as a track roller.
    rating_basis: unknown
    # 35 1.3780 | 35 1.3780 | 15 0.5906 | 18 0.709 | 19 0.748 | 20.4 0.8031 | 28.4 1.1181 | 0.6 0.024 | 0.3 0.012 |
    #   FGU 15 35 | 7.80 1750 | 17.0 3820 | 17.0 3820 | 5700 | 0.096 0.212
    columns: n? D d Bo B+Bi n Ew r r1 no*1-2 C n C02 grease mass
  needle yoke rollers, heavy FGU:
    like: needle yoke rollers, FP
    start: '^HEAVY SERIES, WITH METAL SEALS$'
    # 42 1.6535 | 42 1.6535 | 15 0.5906 | 18 0.709 | 19 0.748 | 20.4 0.8031 | 28.4 1.1181 | 1.0 0.039 | 0.3 0.012 |
    #   FGU 15 42 | FGUL 15 42 MM | 26.4 5930 | 32.4 7280 | 19.7 4430 | 14.7 3300 | 26.4 5930 | 2200 | 0.153 0.337
    columns: n? D d Bo B+Bi n Ew r r1 no*1-2 C C0 C2 n C02 grease mass
  needle yoke rollers, RNA:
    like: needle full yoke roller
    start: '^\(RNA\.\.\.B6, RNAB, RNAL SERIES\)$'
    designation: 'RNA[BL]? \d{5}(?: B6)?'
    patterns: {ring: 'BIC \d+'}
    # The column of masses repeats the outside diameter in metres, so it is not kept.
    # 80 3.1496 | 80 3.1496 | 22 0.866 | 49.7 1.957 | 55.7 2.193 | 0.85 0.033 | RNAB 11040 | 39.2 8810 | 85.6 19200 |
    #   25.8 5800 | 48.7 10900 | 57.0 12800 | 810 | 0.080 0.176 | BIC 2040 | 49.7 1.957 | 22 0.866 | 40 1.575 |
    #   0.85 0.033 | 40 1.575
    columns: n D B+Bo d+Fw Ew r no*1-3 C C0 C2 n C02 grease n | _:ring n*5
  needle yoke rollers, inch:
    like: needle track roller
    start: '^YCR, YCRS SERIES$'
    construction: [yoke, full_complement, inch]
    rating_basis: unknown  # as for the inch stud rollers
    designation: 'YCRS?C?-\d+'
    # Only the limits of the bore are printed; the upper one is kept.
    columns:
      # 2 3/4 | 69.85 2.750 | 19.053 0.7501 | 19.037 0.7495 | 39.690 1.5625 | 38.10 1.500 | 3.68 0.145 | YCR-44 |
      #   YCRS-44
      - _ D d n B+Bi Bo n*1-2 no*1-2
      # 3/4 | 19.05 | 0.750 | 6.355 | 0.2502 | 6.34 | 0.2496 | 14.280 | 0.5625 | 12.70 | 0.500 | 2.95 | 0.116 | YCR-12 |
      #   YCRS-12
      - _ D D_in d d_in n n B+Bi B_in Bo n n n no*2
    facing:
      # 10.14 2280 | 14.68 3300 | 6.27 1410 | 2.92 656 | 6.98 1570 | 3800 | 6.342 0.2497 | 6.332 0.2493 | 6.363 0.2505 |
      #   6.353 0.2501 | 1.55 0.610 | 0.03 0.06
      - C C0 C2 n C02 grease n*5 mass
      # 58.27 13100 | 117.43 26400 | 47.15 10600 | 71.17 16000 | 1400 | 19.042 0.7497 | 19.032 0.7493 | 19.068 0.7507 |
      #   19.058 0.7503 | 4.29 1.690 | 1.02 2.25
      - C C0 C2 n grease n*5 mass  # one of the two permissible loads is lost
