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
      - d? d_in:inch D D_in B B_in Bi _:inch Bo _:inch r n r1 n C C0 Cu no cup a n
        da n da_max n Da n Db_min n e:factor Y Y0 n*1-3
      # Some pages have lost ring widths or chamfers, and which ones changes from row to row.
      - d? d_in:inch D D_in B B_in n*1-9 C C0 Cu no cup a n da n da_max n Da n Db_min n e:factor Y Y0 n*3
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
      - d? d_in:inch D D_in Bi n B B_in r n r1 n C C0 Cu no _:design?
        da_max n Da n Da_min n Sa n ra n rb n e Y1 Y2 Y0:factor
      - d? d_in:inch D D_in Bi n B B_in r n r1 n C C0 Cu no _:design? _*1-15
  inch double cup:
    like: inch two rows
    construction: double_cup
    columns:
      - d? d_in:inch D D_in Bo n B B_in r n r1 n C C0 Cu no _:design?
        da n Da_min n Sa n ra n rb n e Y1 Y2 Y0:factor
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
      - d? d_in:inch D D_in Bo n B B_in r n r1 n C C0 Cu no _:design?
        da n Da_min n Sa n ra n rb n e Y1 Y2 Y0:factor
      # The later rows of a bore group have lost their outside diameter, which is not that of the row above.
      - Bo n B B_in r n r1 n C C0 Cu no _:design
        da n Da_min n Sa n ra n rb n e Y1 Y2 Y0:factor
  - name: 'inch: supplementary tables'
    start: '^Supplementary tables$'
    ignore: conversion tables and addresses
