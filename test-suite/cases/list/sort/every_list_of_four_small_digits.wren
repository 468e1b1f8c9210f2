//@ rule: list.sort.ascending
// The 256 lists include every permutation and every pattern of ties.
var right = 0
for (code in 0...256) {
  var digits = [0, 2, 4, 6].map {|shift| (code >> shift) & 3 }.toList
  var expected = (0..3).map {|d| List.filled(digits.count {|n| n == d }, d).join() }.join()
  if (digits.sort().join() == expected) right = right + 1
}
System.print(right) //> 256
