const { iota, map, sum } = require("caprange");
const { task } = require("caprange/parallel");

module.exports = { squaresBelow: task(__filename, (n) => sum(map(iota(n), (x) => x * x))) };
