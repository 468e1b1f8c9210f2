//@ rule: sequence.reduce.seeded, sequence.reduce.unseeded
// Other languages take some of these for false, or for no value at all.
var blanks = [null, false, 0, "", 0 / 0, [], {}]
var isSame = Fn.new {|a, b| a is Num && a.isNan ? b is Num && b.isNan : a == b }
var kept = 0
for (blank in blanks) {
  var pair = Fn.new {|left, right| [left, right] }
  var results = [[].reduce(blank, pair), [1].reduce(blank, pair)[0], [blank].reduce(pair), [blank, 1].reduce(pair)[0]]
  results.add([1, 2, 3].reduce {|left, right| right == 2 ? blank : left })
  for (result in results) if (isSame.call(blank, result)) kept = kept + 1
}
System.print(kept) //> 35
