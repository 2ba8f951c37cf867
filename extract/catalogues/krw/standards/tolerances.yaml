# The technical part is printed in German and again in English. The German copy is read: the English one lacks a row
# and does not tell single-row from double-row spherical roller bearings.
# A line that stops early has its last size in `up_to_mm`, so that a lost figure cannot shift the others unnoticed.
layouts:
  radial: {table: tolerance, family: radial, transposed: true, split_signs: true}
  tapered: {like: radial, family: tapered_metric}

sections:
  # Durchmesserreihe | 7∙8∙9 | 13 | 15 | 19 | 25 | 31 | 38 | 44 | 50 | 56 | 63
  - name: tolerance-radial-p0-inner
    like: radial
    start: '^Toleranzklasse PN \(Normaltoleranz\) - Innenring'
    tolerance_class: P0
    columns:
      - range
      - dmp
      - {read: Vdp, variant: series 7-9, up_to_mm: 630}
      - {read: Vdp, variant: series 0-1, up_to_mm: 630}
      - {read: Vdp, variant: series 2-4, up_to_mm: 630}
      - {read: Vdmp, up_to_mm: 630}
      - dmp (tapered bore 1:12)
      - d1mp-dmp (tapered bore 1:12)
      - {read: Vdp, variant: 'tapered bore 1:12', up_to_mm: 630}
      - {read: dmp, variant: 'tapered bore 1:30', over_mm: 50, up_to_mm: 1000}
      - {read: d1mp-dmp, variant: 'tapered bore 1:30', over_mm: 50, up_to_mm: 1000}
      - {read: Vdp, variant: 'tapered bore 1:30', over_mm: 50, up_to_mm: 630}
      - Bs
      - VBs
      - Kia
  # Durchmesserreihe | 7∙8∙9 | 12 | 14 | 16 | 19 | 23 | 31 | 38 | 44 | 50 | 56 | 63 | 94 | 125
  - name: tolerance-radial-p0-outer
    like: radial
    start: '^Toleranzklasse PN \(Normaltoleranz\) - Außenring'
    tolerance_class: P0
    columns:
      - range
      - Dmp
      - {read: VDp, variant: series 7-9, up_to_mm: 1000}
      - {read: VDp, variant: series 0-1, up_to_mm: 1000}
      - {read: VDp, variant: series 2-4, up_to_mm: 1000}
      - {read: VDmp, up_to_mm: 1000}
      - Kea
  # Durchmesserreihe | 7∙8∙9 | 10 | 13 | 15 | 19 | 23 | 28 | 31 | 38 | 44 | 50
  - name: tolerance-radial-p6-inner
    like: radial
    start: '^Toleranzklasse P6 - Innenring'
    tolerance_class: P6
    columns:
      - range
      - dmp
      - {read: Vdp, variant: series 7-9, up_to_mm: 630}
      - {read: Vdp, variant: series 0-1, up_to_mm: 630}
      - {read: Vdp, variant: series 2-4, up_to_mm: 630}
      - {read: Vdmp, up_to_mm: 630}
      - Bs
      - VBs
      - Kia
  # Durchmesserreihe | 7∙8∙9 | 10 | 11 | 14 | 16 | 19 | 23 | 25 | 31 | 35 | 41 | 48 | 56 | 75
  - name: tolerance-radial-p6-outer
    like: radial
    start: '^Toleranzklasse P6 - Außenring'
    tolerance_class: P6
    columns:
      - range
      - Dmp
      - {read: VDp, variant: series 7-9, up_to_mm: 1000}
      - {read: VDp, variant: series 0-1, up_to_mm: 1000}
      - {read: VDp, variant: series 2-4, up_to_mm: 1000}
      - {read: VDmp, up_to_mm: 1000}
      - Kea
  # Durchmesserreihe | 7∙8∙9 | 6 | 8 | 9 | 10 | 13 | 15 | 18 | 23
  - name: tolerance-radial-p5-inner
    like: radial
    start: '^Toleranzklasse P5 - Innenring'
    tolerance_class: P5
    columns:
      - range
      - dmp
      - {read: Vdp, variant: series 7-9, up_to_mm: 400}
      - {read: Vdp, variant: series 0-4, up_to_mm: 400}
      - {read: Vdmp, up_to_mm: 400}
      - Bs
      - VBs
      - Kia
      - Sd
      - Sia
  # Durchmesserreihe | 7∙8∙9 | 6 | 7 | 9 | 10 | 11 | 13 | 15 | 18 | 20 | 23 | 28 | 35
  - name: tolerance-radial-p5-outer
    like: radial
    start: '^Toleranzklasse P5 - Außenring'
    tolerance_class: P5
    # The first three are labelled with a small d, but the table is the outer ring's.
    columns:
      - range
      - Dmp
      - {read: VDp, variant: series 7-9, up_to_mm: 800}
      - {read: VDp, variant: series 0-4, up_to_mm: 800}
      - {read: VDmp, up_to_mm: 800}
      - VCs
      - Kea
      - SD
      - Sea
  # Schwankung | Vdp | 3 | 4 | 5 | 5 | 7 | 8 | 9 | 12 | 14
  - name: tolerance-radial-sp-inner
    like: radial
    start: '^Toleranzklasse SP - Innenring'
    tolerance_class: SP
    columns:
      - range
      - dmp+ds
      - {read: Vdp, up_to_mm: 500}
      - ds (tapered bore)
      - {read: Vdp, variant: tapered bore, up_to_mm: 500}
      - {read: d1mp-dmp, variant: tapered bore, up_to_mm: 500}
      - Bs
      - VBs
      - Kia
      - Sd
      - Sia
  # Schwankung | VDp | 4 | 5 | 5 | 6 | 7 | 8 | 9 | 10 | 12 | 14 | 18
  - name: tolerance-radial-sp-outer
    like: radial
    start: '^Toleranzklasse SP - Außenring'
    tolerance_class: SP
    # The short line of VDp starts at 30 mm: from there each figure is half the width of Dmp, as for the inner ring.
    columns: [range, Dmp+Ds, {read: VDp, over_mm: 30, up_to_mm: 800}, Kea, SD, Sea]
  # Schwankung | Vdp | 12 | 12 | 15 | 20 | 25 | 30 | 35 | 40 | 45 | 50 | 75
  - name: tolerance-tapered-p0-inner
    like: tapered
    start: ['^Toleranzen der Kegelrollenlager', '^Toleranzklasse PN .* Innenring']
    tolerance_class: P0
    columns:
      - range
      - dmp
      - Vdp
      - {read: Vdmp, up_to_mm: 400}
      - Bs
      - Kia
      - Ts
      - {read: T1s, up_to_mm: 400}
      - {read: T2s, up_to_mm: 400}
  # Schwankung | VDp | 12 | 14 | 16 | 18 | 20 | 25 | 30 | 35 | 40 | 45 | 50 | 75 | 100
  - name: tolerance-tapered-p0-outer
    like: tapered
    start: '^Toleranzklasse PN .* Außenring'
    tolerance_class: P0
    columns: [range, Dmp, VDp, {read: VDmp, up_to_mm: 630}, Kea]
  # Schwankung | Vdp | 10 | 10 | 13 | 18 | 33 | 33 | 51
  - name: tolerance-inch-cylindrical-inner
    like: radial
    start: '^Toleranzen der Zylinderrollenlager in Zollabmessungen - Innenring'
    variant: inch
    columns: [skip 2, range, dmp, Vdp, Kia, Bs, VBs]
  # Schwankung | VDp | 10 | 10 | 13 | 18 | 33 | 33 | 51 | 51
  - name: tolerance-inch-cylindrical-outer
    like: radial
    start: '^Toleranzen der Zylinderrollenlager in Zollabmessungen - Außenring'
    variant: inch
    columns: [skip 2, range, Dmp, VDp, Kea, VCs]
  # Schwankung | Vdp | 12 | 12 | 15 | 20 | 25 | 30 | 35 | 40
  - name: tolerance-tapered-p6x-inner
    like: tapered
    start: '^Toleranzklasse P6X - Innenring'
    tolerance_class: P6X
    columns: [range, dmp, Vdp, Vdmp, Bs, Kia, Ts, T1s, T2s]
  # Schwankung | VDp | 12 | 14 | 16 | 18 | 20 | 25 | 30 | 35 | 40 | 45 | 50
  - name: tolerance-tapered-p6x-outer
    like: tapered
    start: '^Toleranzklasse P6X - Außenring'
    tolerance_class: P6X
    columns: [range, Dmp, VDp, VDmp, Cs, Kea]
  # Schwankung | Vdp | 13 | 16 | 19 | 22 | 40 | 46 | 52 | 57 | 63 | 70
  - name: tolerance-tapered-bore-1-12
    like: radial
    start: '^Toleranzen kegeliger Lagerbohrungen - Kegel 1 : 12'
    variant: tapered bore 1:12
    columns: [range, dmp P0+P6+P5+SP, {read: Vdp P0+P6+P5+SP, up_to_mm: 630}, {read: d1mp-dmp P0+P6 P5 SP, limits: upper}]
  # Schwankung | Vdp | 6 | 8 | 9 | 11 | 14 | 17
  - name: tolerance-tapered-p5-inner
    like: tapered
    start: '^Toleranzklasse P5 - Innenring'
    tolerance_class: P5
    columns:
      - range
      - dmp
      - {read: Vdp, up_to_mm: 250}
      - {read: Vdmp, up_to_mm: 250}
      - {read: Bs, up_to_mm: 250}
      - {read: Kia, up_to_mm: 250}
      - Sd
      - Ts
  # Schwankung | VDp | 6 | 7 | 8 | 10 | 11 | 14 | 15 | 19 | 22
  - name: tolerance-tapered-p5-outer
    like: tapered
    start: '^Toleranzklasse P5 - ?Außenring'
    end: '^Lagerluft$'
    tolerance_class: P5
    columns: [range, Dmp, {read: VDp, up_to_mm: 400}, {read: VDmp, up_to_mm: 400}, Kea, SD]
  # Schwankung | Vdp | 19 | 22 | 40 | 46 | 52 | 57 | 63 | 70
  - name: tolerance-tapered-bore-1-30
    like: radial
    start: '^Toleranzen kegeliger Lagerbohrungen - Kegel 1 : 30'
    variant: tapered bore 1:30
    tolerance_class: P0+P6
    columns: [range, dmp, {read: Vdp, up_to_mm: 630}, {read: d1mp-dmp, limits: upper, up_to_mm: 630}]

  - name: tolerances-and-clearances-in-english
    start: '^Tolerances of radial bearings \(except tapered'
    end: '^Bearing material$'
    ignore: the English copy of the tolerance and clearance tables, whose German copy is read

corrections:
  - section: tolerance-tapered-p6x-inner
    row: {symbol: dmp, over_mm: 30}
    field: lower_um
    printed: 12
    right: -12
    evidence: the upper limit is 0, and the class PN table prints -12.
  - section: tolerance-tapered-p6x-inner
    row: {symbol: Bs}
    field: upper_um
    printed: 0
    evidence: the whole line repeats class PN, whereas ISO 492 gives class 6X a width deviation of 0 / -50.
