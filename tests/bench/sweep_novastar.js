// For bench-sweep: reads every cabinet of a simulator on loopback with @novastar/screen, a line of JSON for each sweep.
// Usage: node sweep_novastar.js FOLDER_WITH_NODE_MODULES PORT SWEEPS
const { once } = require('node:events');
const { createRequire } = require('node:module');
const { connect } = require('node:net');
const { resolve } = require('node:path');

/**
 * @param {string} folder
 * @param {number} port
 * @param {number} sweeps
 * @returns {Promise<void>}
 */
async function main(folder, port, sweeps) {
  const load = createRequire(resolve(folder, 'index.js'));
  const { Connection } = load('@novastar/codec');
  const ScreenConfigurator = load('@novastar/screen').default;
  const socket = connect({ host: '127.0.0.1', port, noDelay: true });
  await once(socket, 'connect');
  const wall = new ScreenConfigurator(new Connection(socket));
  await wall.reload();
  for (let sweep = 0; sweep < sweeps; sweep += 1) {
    /** @type {{temperature: number, voltage: number}[]} */
    const cards = [];
    for await (const status of wall.ReadHWStatus()) {
      cards.push({ temperature: status.tempInfoInScanCard.Value, voltage: status.voltageInfoInScanCard.Value });
    }
    console.log(JSON.stringify(cards));
  }
  socket.destroy();
}

main(process.argv[2], Number(process.argv[3]), Number(process.argv[4]));
