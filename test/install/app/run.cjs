const { mainJob } = require('./main-job.cjs');

mainJob().then((count) => console.log(`${count} users`));
