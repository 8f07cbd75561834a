packages:
  - packages/*
  - apps/*
  - tests

allowBuilds:
  esbuild: true
  workerd: true
  "@parcel/watcher": false
  unrs-resolver: false
  bun: true
  deno: true
