// Prints the layout that @novastar/screen reads from the stored note of a simulator on loopback, as walldeskctl does.
// Usage: node layout_novastar.js FOLDER_WITH_NODE_MODULES PORT
const { once } = require('node:events');
const { createRequire } = require('node:module');
const { connect } = require('node:net');
const { resolve } = require('node:path');

/**
 * @param {string} folder
 * @param {number} port
 * @returns {Promise<void>}
 */
async function main(folder, port) {
  const load = createRequire(resolve(folder, 'index.js'));
  const socket = connect({ host: '127.0.0.1', port });
  await once(socket, 'connect');
  const wall = new (load('@novastar/screen').default)(new (load('@novastar/codec').Connection)(socket));
  await wall.reload();
  socket.destroy();
  /** @type {number[][]} */
  const cabinets = wall.screens
    .flatMap((screen) => screen.ScannerRegionList ?? screen.ScanBoardRegionInfoList)
    .map((c) => [c.SenderIndex + 1, c.PortIndex + 1, c.ConnectIndex + 1, c.X, c.Y, c.Width, c.Height]);
  cabinets.sort((a, b) => a[0] - b[0] || a[1] - b[1] || a[2] - b[2]);
  console.log(cabinets.join('\n'));
}

main(process.argv[2], Number(process.argv[3]));
