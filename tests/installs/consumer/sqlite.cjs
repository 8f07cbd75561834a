const { sqliteStore } = require('@ztrv/sqlite');

sqliteStore({ path: 'ztrv.db' })
  .ready()
  .then(() => console.log('ready'));
