# BS007EN, the needle catalogue of 2019, and its addenda. The layouts are in the other needle files.
defaults: {precedence: 40}

sections:
  - name: 'needle 2019: engineering'
    publication: BS007EN Needle Roller Bearings
    start: '^Bearing Size Chart$'
    ignore: selection charts, life factors, lubricants, chamfer limits and seat specifications
  - {name: 'needle 2019: cages', like: needle cages}
  - {name: 'needle 2019: cages, house series', like: 'needle cages, house series'}
  - name: 'needle 2019: connecting rod design'
    start: '^RADIAL NEEDLE ROLLER AND CAGE ASSEMBLIES FOR CONNECTING ROD'
    ignore: pin sizes and matching schemes for engine builders
  - {name: 'needle 2019: connecting rod cages', like: needle connecting rod cages}
  - name: 'needle 2019: inch cage design'
    start: '^RADIAL NEEDLE ROLLER AND CAGE ASSEMBLIES$'
    ignore: raceway specifications
  - {name: 'needle 2019: cages, inch', like: 'needle cages, inch'}
  - name: 'needle 2019: cup design'
    start: '^DRAWN CUP NEEDLE ROLLER BEARINGS$'
    ignore: gauge sizes and seat specifications
  - {name: 'needle 2019: cups', like: needle cups}
  - {name: 'needle 2019: cups, house series', like: 'needle cups, house series'}
  - {name: 'needle 2019: sealed cups', like: needle sealed cups}
  - name: 'needle 2019: inner rings for cups'
    start: '^INNER RINGS$'
    ignore: inner rings are not bearings
  - {name: 'needle 2019: full cups', like: needle full cups}
  - name: 'needle 2019: inch cup design'
    start: '^INCH SERIES$'
    ignore: gauge sizes and seat specifications
  - {name: 'needle 2019: full cups, inch', like: 'needle full cups, inch'}
  - {name: 'needle 2019: full cups, Y', like: 'needle full cups, Y'}
  - name: 'needle 2019: extra-precision cups'
    start: '^EXTRA-PRECISION BEARINGS$'
    ignore: gauge and seat sizes by bore, with no width or rating
  - {name: 'needle 2019: cups, inch', like: 'needle cups, inch'}
  - {name: 'needle 2019: cups, BT', like: 'needle cups, BT'}
  - {name: 'needle 2019: sealed cups, inch', like: 'needle sealed cups, inch'}
  - name: 'needle 2019: inner rings for inch cups'
    start: '^INNER RINGS FOR INCH SERIES$'
    ignore: inner rings are not bearings
  - name: 'needle 2019: clutches'
    start: '^DRAWN CUP ROLLER CLUTCHES$'
    ignore: one-way clutches are rated by torque and are not bearings
  - name: 'needle 2019: machined design'
    start: '^HEAVY-DUTY NEEDLE ROLLER BEARINGS$'
    ignore: limits under the rollers, seat and shoulder sizes
  - {name: 'needle 2019: machined', like: needle machined}
  - {name: 'needle 2019: machined, no inner ring', like: 'needle machined, no inner ring'}
  - {name: 'needle 2019: sealed machined', like: needle sealed machined}
  - {name: 'needle 2019: ribless', like: needle ribless}
  - name: 'needle 2019: inch machined design'
    start: '^INCH SERIES$'
    ignore: limits of inch rings by size
  - {name: 'needle 2019: machined, inch', like: 'needle machined, inch'}
  - {name: 'needle 2019: sealed machined, inch', like: 'needle sealed machined, inch'}
  - name: 'needle 2019: inch inner rings'
    start: '^INNER RINGS$'
    ignore: inner rings are not bearings
  - name: 'needle 2019: track roller design'
    start: '^STUD-TYPE METRIC SERIES$'
    ignore: limits, eccentric bushings, load factors and grease fittings
  - {name: 'needle 2019: stud rollers', like: needle stud rollers}
  - {name: 'needle 2019: yoke rollers, STO', like: 'needle yoke rollers, STO'}
  - {name: 'needle 2019: yoke rollers, NA22', like: 'needle yoke rollers, NA22'}
  - {name: 'needle 2019: yoke rollers, NATR', like: 'needle yoke rollers, NATR'}
  - {name: 'needle 2019: yoke rollers, NUTR', like: 'needle yoke rollers, NUTR'}
  - name: 'needle 2019: inch track roller design'
    start: '^STUD-TYPE AND YOKE-TYPE TRACK ROLLERS - FULL'
    ignore: wrench sizes, eccentric bushings and load factors
  - {name: 'needle 2019: stud rollers, inch', like: 'needle stud rollers, inch'}
  - {name: 'needle 2019: yoke rollers, inch', like: 'needle yoke rollers, inch'}
  - name: 'needle 2019: thrust design'
    start: '^THRUST BEARINGS, ASSEMBLIES, WASHERS$'
    ignore: limits of cages and washers, and seat specifications
  - {name: 'needle 2019: thrust cages', like: needle thrust cages}
  - {name: 'needle 2019: thrust washers', like: needle thrust washers}
  - {name: 'needle 2019: thrust cages, TP', like: 'needle thrust cages, TP'}
  - {name: 'needle 2019: thrust units', like: needle thrust units}
  - name: 'needle 2019: roller thrust design'
    start: '^CYLINDRICAL ROLLER THRUST BEARINGS AND THEIR'
    ignore: limits of cages and loose washers, and seat specifications
  - {name: 'needle 2019: roller thrust cages', like: needle roller thrust cages}
  - name: 'needle 2019: inch thrust design'
    start: '^THRUST ASSEMBLIES AND THRUST BEARINGS - INCH'
    ignore: limits of cages and washers, and gauge sizes
  - {name: 'needle 2019: thrust cages, inch', like: 'needle thrust cages, inch'}
  - {name: 'needle 2019: roller thrust cages, inch', like: 'needle roller thrust cages, inch'}
  - {name: 'needle 2019: roller thrust bearings, inch', like: 'needle roller thrust bearings, inch'}
  - name: 'needle 2019: combined design'
    start: '^COMBINED NEEDLE ROLLER BEARINGS$'
    ignore: seat specifications and limits of the thrust part
  - {name: 'needle 2019: combined', like: needle combined}
  - name: 'needle 2019: accessories'
    start: '^NEEDLE ROLLERS, ACCESSORIES'
    ignore: loose rollers, inner rings and end washers are not bearings
  - name: 'needle 2019: appendix'
    start: '^C SUPPLEMENTARY TABLES, INDEX$'
    ignore: unit conversions, hardness tables and the index

  - {name: 'needle 2019: erratum', publication: BS007EN addenda, like: needle erratum}
