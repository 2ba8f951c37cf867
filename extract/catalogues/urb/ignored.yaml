# What holds no bearing, by chapter. The sections of the other files are read wherever they lie inside these.
sections:
  - name: contents
    start: '\S'
    ignore: page numbers and labels of the contents
  - name: selection of size
    start: '^#* ?Selection of bearing size$'
    ignore: life and load factors, which the calculations hold as formulas
  - name: application chapter
    start: '^#* ?Bearing applications$'
    ignore: probable fits that follow from the deviations, and the IT grades for the form of seats
  - name: lubrication
    start: '^#* ?Bearing lubrication$'
    ignore: relubrication factors and the choice of oil
  - name: designation chapter
    start: '^#* ?Bearing designation$'
    ignore: a chart of series codes
  - name: mounting
    start: '^#* ?Mounting and dismounting$'
    ignore: advice on mounting, whose tables of drive-up are read
  - name: snap rings
    start: '^#* ?Snap ring size$'
    ignore: sizes of the grooves for snap rings
  - name: introductions to the bearing types
    start: '^#* ?Deep groove ball bearings$'
    ignore: abutments, misalignment, load and speed factors and deviations of matched sets, with no ratings
  - name: rod ends
    start: '^#* ?Ball joint ends with one shank$'
    ignore: hydraulic rod ends and ball joints with no load ratings
  - name: introduction to linear bushings
    start: '^#* ?Linear ball bearings bushing$'
    ignore: load factors and series patterns, with no sizes
  - name: slewing rings
    start: '^#* ?Slewing bearings$'
    ignore: slewing rings are given by drawing and load diagram, with no dynamic rating
  - name: housed units
    start: '^#* ?Pillow blocks$'
    ignore: tolerances, load factors and fitting data of housed units
  - name: plummer blocks
    start: '^#* ?Plummer blocks$'
    ignore: tolerances and breaking loads of plummer blocks, and the inch series SAF
  - name: introductions to track rollers
    start: '^#* ?Cam Rollers$'
    ignore: abutments and tolerances of the rollers' seats and tracks
  - name: rolling elements
    start: '^#* ?Rolling Elements$'
    ignore: loose balls and rollers are not bearings
  - name: sleeves
    start: '^#* ?Adapter and Withdrawal Sleeves$'
    ignore: advice on sleeves, whose tables are read
