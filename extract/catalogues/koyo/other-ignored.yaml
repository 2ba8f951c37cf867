# What the later publications print besides rated bearings. Those with no entry here print no other table.
sections:
  - name: 'precision: other tables'
    publication: B2005E-3 Precision Bearings for Machine Tools
    start: '.'
    ignore: life and speed factors, rigidity, spacers, housed support units and conversion tables
  - name: 'high wing shafts: other tables'
    publication: B2022E High Wing Drive Shafts
    start: '.'
    ignore: drive shafts are not bearings
  - name: 'roll neck: other tables'
    publication: B2013E Roll Neck Bearings
    start: '.'
    ignore: seats and tolerances that hold for roll necks only
  - name: 'mill shafts: other tables'
    publication: B2021E Drive Shafts for Steel Production
    start: '.'
    ignore: drive shafts, their couplings and bolts are not bearings
  - name: 'ceramic: other tables'
    publication: B1013E EXSEV Ceramic Bearings
    start: '.'
    ignore: properties of materials and sizes of loose ceramic balls
  - name: 'hub units: other tables'
    publication: B1004E-1 Ball Hub Units
    start: '.'
    ignore: mounting sizes of wheel hub units, with no ratings
  - name: 'aerospace: other tables'
    publication: B1003JE-1 Aerospace Bearings
    start: '.'
    ignore: a timeline of aircraft
  - name: 'wind turbines: other tables'
    publication: B1002E-4 Wind Turbine Products
    start: '.'
    ignore: hydraulic pumps are not bearings
  - name: 'clutches: other tables'
    publication: Miniature One-way Clutch
    start: '.'
    ignore: one-way clutches are not bearings
  - name: 'ceramic motors: other tables'
    publication: B1017E Ceramic Motor Bearings
    start: '.'
    ignore: properties of materials
  - name: 'EXSEV: other tables'
    publication: B2004E EXSEV and Ceramic Bearings
    start: '.'
    ignore: properties of materials, load factors, and bearings printed without a load rating or without an outside diameter
  - name: 'EXSEV: linear motion'
    start: '^5-1 Linear Motion Ball Bearings for Use in Extreme'
    ignore: linear bushes and guides under basic numbers that name no product, loose balls, and conversion tables
  - name: 'EXSEV guidebook: other tables'
    publication: B1005E-1 EXSEV Guidebook
    start: '.'
    ignore: an availability chart that quotes the standard bearings for reference, and sizes of loose balls
