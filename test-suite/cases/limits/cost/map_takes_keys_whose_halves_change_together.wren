//@ rule: limits.cost.map
// Each key packs a point on a diagonal, so a hash that folds one half of a number onto the other sees no difference.
var pack = Fn.new {|x, y| (1048576 + x) * 4294967296 + y }
var map = {}
for (i in 0...250000) map[pack.call(i, i)] = i
System.print([map.count, map[pack.call(7, 7)]]) //> [250000, 7]
