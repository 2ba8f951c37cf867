# Chamfers, seats that are given by their deviations, the finish of seats, and preloads.
layouts:
  # 0.3 | - | 40 | 0.6 | 1
  chamfers:
    table: chamfer_limit
    tables: 1
    ditto: chamfer_mm
    values: {family: radial}
    columns: chamfer_mm? over_mm up_to_mm max_radial_mm max_axial_mm
  groove-side-chamfers: {like: chamfers, start: '^\(2\) Radial bearings with locating snap ring', values: {family: radial, variant: snap ring side or loose rib}}
  thin-side-chamfers: {like: chamfers, start: '^\(3\) Cylindrical roller bearings \(non-rib', values: {family: radial, variant: side without rib}}
  tapered-chamfers: {like: chamfers, start: '^\(4\) Metric series tapered roller bearing', values: {family: tapered_metric}}

  # Rotating inner ring load | Normal load | - | 76.2 (3.0) | +13 | 0 | + 38 | + 25
  inch-seats:
    table: seat_deviation
    tables: 1
    rewrite: &inches {' \([\d.]+\)': ''}
    patterns: {_words: '[A-Z][^\t]*'}
    columns: _words*0-2 over_mm up_to_mm _figure*2 upper_um lower_um _words?

  # 80 | 120 | 0 | -20 | -120 | -150 | 120 | 150 | 0 | -20 | +57 | +25
  roll-neck-seats:
    table: seat_deviation
    tables: 1
    rewrite: *inches
    variants: {neck: {seat: shaft}, chock: {seat: housing}}
    values: {variant: roll neck, load_case: loose fit on a roll neck and in its chock}
    columns:
      - &both over_mm@neck up_to_mm@neck _*2 upper_um@neck lower_um@neck over_mm@chock up_to_mm@chock _*2 upper_um@chock lower_um@chock
      - over_mm@chock up_to_mm@chock _*2 upper_um@chock lower_um@chock
  # 609.6 (24.0) | 914.4 (36.0) | + 76 | 0 | -250 | -325
  inch-roll-neck-seats:
    like: roll-neck-seats
    values: {variant: inch roll neck, load_case: loose fit on a roll neck and in its chock}
    columns:
      - *both
      - over_mm@neck up_to_mm@neck _*2 upper_um@neck lower_um@neck over_mm@chock _*2 upper_um@chock lower_um@chock
      - over_mm@neck up_to_mm@neck? _*2 upper_um@neck lower_um@neck

  # Rotating outer ring load | Low to high speed Light load | ABMA 5P JIS class 5 | 0 0 | -5.1 -5 | -2.5 -7.5 | 2.6T - 7.5L ...
  miniature-seats:
    table: seat_deviation
    tables: 1
    rewrite: {'\t([-+][\d.]+) (0|-[\d.]+)\t(?=[^\t]*L)': '\t\1\t\2\t'}  # the two deviations share a cell
    skip: {'^(?:ABMA 7P|JIS class)': the same seat for another class}
    patterns: {_fit: '[^\t]*L'}
    columns: '... upper_um lower_um _fit ...'

  preloads:
    table: preload
    scale: {preload_kn: 0.001}
    variants:
      79C_S: {series: '79', contact_angle_deg: 15, level: slight}
      79C_L: {series: '79', contact_angle_deg: 15, level: light}
      79C_M: {series: '79', contact_angle_deg: 15, level: medium}
      70C_S: {series: '70', contact_angle_deg: 15, level: slight}
      70C_L: {series: '70', contact_angle_deg: 15, level: light}
      70C_M: {series: '70', contact_angle_deg: 15, level: medium}
      70C_H: {series: '70', contact_angle_deg: 15, level: heavy}
      70_L: {series: '70', contact_angle_deg: 30, level: light}
      70_M: {series: '70', contact_angle_deg: 30, level: medium}
      70_H: {series: '70', contact_angle_deg: 30, level: heavy}
      72C_S: {series: '72', contact_angle_deg: 15, level: slight}
      72C_L: {series: '72', contact_angle_deg: 15, level: light}
      72C_M: {series: '72', contact_angle_deg: 15, level: medium}
      72C_H: {series: '72', contact_angle_deg: 15, level: heavy}
      72_L: {series: '72', contact_angle_deg: 30, level: light}
      72_M: {series: '72', contact_angle_deg: 30, level: medium}
      72_H: {series: '72', contact_angle_deg: 30, level: heavy}
      ACT_L: {series: ACT0, contact_angle_deg: 30, level: light}
      ACT_M: {series: ACT0, contact_angle_deg: 30, level: medium}
      ACTB_L: {series: ACT0, contact_angle_deg: 40, level: light}
      ACTB_M: {series: ACT0, contact_angle_deg: 40, level: medium}
