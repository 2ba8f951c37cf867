# BS001EN. Every size is followed by its inch figure. The last row of many pages breaks off in the middle of a cell,
# so a short row gives nothing that stands after its designation.
# Rating basis: the figures repeat the general catalogue's, and are 1.26 times the other makers' (median of 47 at equal
# size and static rating). TDI gives 1.15 over 27, but shares its ratings with TDO bearings of the same series.
defaults: {notation: space_thousands, precedence: 20, rating_basis: iso_281_x1.25, bore_code: []}

layouts:
  inch tapered:
    bearing_type: tapered_roller
    stacked: true
    rewrite: {'\tSP(?=\t)': '\t-'}  # a special chamfer
    patterns: {inch: '\d+\.\d{4}', factor: '\d\.\d\d', tenths: '\d+\.\d', design: '[12](?:-P)?\*?'}
  inch one row:
    like: inch tapered
    row_count: 1
    construction: inch
    designation: '[A-Z]{0,3}\d{2,6}[A-Z]{0,3}'
    skip: {'^1 0 0\.4 Y': load factors in the head of the page}
    columns:
      # 38.000 | 1.4961 | 63.000 | 2.4803 | 17.000 | 0.6693 | 17.000 | 0.6693 | 13.500 | 0.5315 | SP | SP | SP | SP |
      #   54.7 | 58.2 | 8.25 | JL69349 | JL69310 | 14.6 | 0.57 | 49.0 | 1.93 | 41.0 | 1.61 | 60.0 | 2.36 | 59.5 | 2.34 |
      #   0.42 | 1.44 | 0.79 | 12.6 | 8.95 | 1.41
      - d? d_in:inch D D_in B B_in Bi _:inch Bo _:inch r n r1 n C C0 Cu no cup a n
        da n da_max n Da n Db_min n e:factor Y Y0 n*1-3
      # Some pages have lost ring widths or chamfers, and which ones changes from row to row.
      # 34.925 | 1.3750 | 65.088 | 2.5625 | 18.034 | 0.7100 | SP | 18.288 | 0.7200 | 13.970 | 0.5500 | SP | 1.2 | 0.05 |
      #   60.0 | 58.5 | 8.40 | LM48548 | LM48510 | 14.3 | 0.56 | 46.0 | 1.81 | 40.0 | 1.57 | 58.0 | 2.28 | 61.0 | 2.40 |
      #   0.38 | 1.59 | 0.88 | 13.8 | 8.90 | 1.55
      - d? d_in:inch D D_in B B_in n*1-9 C C0 Cu no cup a n da n da_max n Da n Db_min n e:factor Y Y0 n*3
      # 1.0000 | 51.994 | 2.0470 | 15.011 | 0.5910 | 14.260 | 0.5614 | 12.700 | 0.5000 | 1.0 | 0.04 | 1.2 | 0.05 | 33.3 |
      #   28.8 | 4.05 | 07100 | 07204 | 12.3 | 0.48 | 30.5 | 1.20 | 29.5 | 1.16 | 45.0 | 1.77 | 48.0 | 1.89 | 0.40 |
      #   1.49 | 0.82</
      - d? d_in:inch D D_in B B_in Bi _:inch Bo _:inch r n r1 n C C0 Cu no cup a:tenths _*0-12
  inch two rows:
    like: inch tapered
    row_count: 2
    designation: '[A-Z]*\d+[A-Z]*//?[A-Z]*\d+[A-Z]*|(?:4[56]T|2TR)\d+[A-Z]?(?:-\d)?|\d{5}'
    by_designation: {/: {construction: inch}}
  inch double cone:
    like: inch two rows
    construction: double_cone
    columns:
      # 104.775 | 4.1250 | 180.975 | 7.1250 | 102.362 | 4.0300 | 101.600 | 4.0000 | 3.200 | 0.1260 | 1.600 | 0.0630 |
      #   620 | 876 | 113 | 782D/772 | 1 | 120.000 | 4.7244 | 166.000 | 6.5354 | 156.000 | 6.1417 | 4.400 | 0.1732 |
      #   3.200 | 0.1260 | 1.600 | 0.0630 | 0.39 | 1.75 | 2.61 | 1.71
      - d? d_in:inch D D_in Bi n B B_in r n r1 n C C0 Cu no _:design?
        da_max n Da n Da_min n Sa n ra n rb n e Y1 Y2 Y0:factor
      # 10.2500 | 419.100 | 16.5000 | 155.575 | 6.1250 | 158.750 | 6.2500 | 3.200 | 0.1260 | 3.200 | 0.1260 | 2 110 |
      #   3 520 | 363 | EE435103D/435165 | 1 | 286.000 | 11.2598 | 405.000 | 15.9449
      - d? d_in:inch D D_in Bi n B B_in r n r1 n C C0 Cu no _:design? _*1-15
  inch double cup:
    like: inch two rows
    construction: double_cup
    columns:
      # 101.600 | 4.0000 | 168.275 | 6.6250 | 69.850 | 2.7500 | 92.075 | 3.6250 | 3.600 | 0.1417 | 0.800 | 0.0315 | 484 |
      #   698 | 101 | NA691/672D | 2 | 120.000 | 4.7244 | 156.000 | 6.1417 | 11.200 | 0.4409 | 3.600 | 0.1417 | 0.800 |
      #   0.0315 | 0.47 | 1.43 | 2.14 | 1.40
      - d? d_in:inch D D_in Bo n B B_in r n r1 n C C0 Cu no _:design?
        da n Da_min n Sa n ra n rb n e Y1 Y2 Y0:factor
      # 5.2500 | 200.025 | 7.8750 | 85.725 | 3.3750 | 101.600 | 4.0000 | 3.600 | 0.1417 | 0.800 | 0.0315 | 669 | 1 120 |
      #   137 | 67390/67325D | 1 | 146.000 | 5.7480 | 189.000 | 7.4409 | 7.900 | 0.3110 | 3.600 | 0.1417 | 0.800 |
      #   0.0315 | 0.34
      - d? d_in:inch D D_in Bo n B B_in r n r1 n C C0 Cu no _:design? _*1-13

sections:
  - name: 'inch: technical part'
    publication: BS001EN Inch Series Tapered Roller Bearings
    start: '.'
    ignore: life and load factors, the numbering system and an index of series, with no product table
  - {name: 'inch: TS', like: inch one row, start: ['^7 Typical applications$', '^TS type$']}
  - {name: 'inch: TSS', like: inch one row, start: '^TSS type$'}
  - {name: 'inch: J series', like: inch one row, start: '^Metric "J" series$'}
  - {name: 'inch: TDI', like: inch double cone, start: '^TDI type$'}
  - name: 'inch: TDIS'
    like: inch double cone
    start: '^TDIS type$'
    second_rating_kind: axial
    columns: d d_in D D_in Bi n B B_in r n r1 n C C0 Cu C2 C02 n no _:design? ... e Y1 Y2 Y0
  - {name: 'inch: TDIT', like: inch double cone, start: '^TDIT type$', bore_form: tapered}
  - {name: 'inch: TDO', like: inch double cup, start: '^TDO . TDOS type$'}
  - name: 'inch: TNA'
    like: inch double cup
    start: '^TNA type$'
    columns:
      # 101.600 | 4.0000 | 168.275 | 6.6250 | 69.850 | 2.7500 | 92.075 | 3.6250 | 3.600 | 0.1417 | 0.800 | 0.0315 | 484 |
      #   698 | 101 | NA691/672D | 2 | 120.000 | 4.7244 | 156.000 | 6.1417 | 11.200 | 0.4409 | 3.600 | 0.1417 | 0.800 |
      #   0.0315 | 0.47 | 1.43 | 2.14 | 1.40
      - d? d_in:inch D D_in Bo n B B_in r n r1 n C C0 Cu no _:design?
        da n Da_min n Sa n ra n rb n e Y1 Y2 Y0:factor
      # The later rows of a bore group have lost their outside diameter, which is not that of the row above.
      # 117.475 | 4.6250 | 142.875 | 5.6250 | 3.600 | 0.1417 | 1.600 | 0.0630 | 965 | 1 350 | 168 | NA938/932D | 1 |
      #   133.000 | 5.2362 | 192.000 | 7.5591 | 12.700 | 0.5000 | 3.600 | 0.1417 | 1.600 | 0.0630 | 0.33 | 2.07 | 3.09 |
      #   2.03
      - Bo n B B_in r n r1 n C C0 Cu no _:design
        da n Da_min n Sa n ra n rb n e Y1 Y2 Y0:factor
  - name: 'inch: supplementary tables'
    start: '^Supplementary tables$'
    ignore: conversion tables and addresses
