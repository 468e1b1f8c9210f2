//@ rule: limits.cost.map
// The keys have one length and few different sums of bytes, and they share both ends.
var edge = "-" * 16
var halves = (100...500).map {|n| n.toString }.toList
var map = {}
for (left in halves) {
  var start = edge + left
  for (right in halves) map[start + right + edge] = right
}
System.print([map.count, map[edge + "123456" + edge]]) //> [160000, 456]
