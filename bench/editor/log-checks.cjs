// Loaded into the app's main process: prints how many strings each request for a check holds.
const { Worker } = require('node:worker_threads');

const { postMessage } = Worker.prototype;
Worker.prototype.postMessage = function (message, ...rest) {
  if (message?.name === 'check.strings') console.log(`checking ${message.input.strings.length}`);
  postMessage.call(this, message, ...rest);
};
