import { ztrv } from '@ztrv/express';
import express from 'express';

const app = express();
app.use(ztrv());
app.post('/pay', (req, res) => res.json({ paid: req.ztrv.id }));
const server = app.listen(0, '127.0.0.1', () => console.log(`port ${server.address().port}`));
