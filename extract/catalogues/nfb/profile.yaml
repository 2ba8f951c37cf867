maker: NFB
publications:
  - name: NFB Bearings
