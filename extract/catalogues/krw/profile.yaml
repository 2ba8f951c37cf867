maker: KRW
publications:
  - name: KRW Rolling Bearings (2006)
overprinted: true
