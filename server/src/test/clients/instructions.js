// Reads a file with one reply of /route/v1 on each line, and prints every step in English, after
// its type. Each is also put into German and French. An unknown type makes the library print too.
const fs = require('fs');
const instructions = require('osrm-text-instructions')('v5');

for (const line of fs.readFileSync(process.argv[2], 'utf8').trim().split('\n')) {
  for (const { legs } of JSON.parse(line).routes) {
    legs.forEach((leg, legIndex) => {
      for (const step of leg.steps) {
        const options = { legIndex, legCount: legs.length };
        const texts = ['en', 'de', 'fr'].map((code) => instructions.compile(code, step, options));
        console.log([step.maneuver.type, ...texts].join('\t'));
      }
    });
  }
}
