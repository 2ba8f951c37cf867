sections:
  - name: technical chapters
    start: '.'
    end: ' 2\d{4} CA?$'
    ignore: life and load factors, and the finish and form of seats
