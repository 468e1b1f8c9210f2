//@ rule: sequence.reduce.seeded
var tally = ["a", "b", "c", "a"].reduce({}) {|counts, c|
  counts[c] = (counts[c] || 0) + 1
  return counts
}
System.print([tally["a"], tally["b"], tally.count]) //> [2, 1, 3]
