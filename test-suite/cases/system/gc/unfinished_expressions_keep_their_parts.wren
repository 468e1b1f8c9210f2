//@ rule: system.gc.unobservable
// At each collection, a new object is held only by the construct that is under way.
var Sweep = Fn.new {|result|
  System.gc()
  var litter = (1..30).map {|n| [["%(n)"], {n: n..n}, Fn.new { n }] }.toList
  return result
}
class Pair {
  construct new(left, right) {
    _left = left
    _right = Sweep.call(right)
  }
  toString { "%(_left)%(Sweep.call("+"))%(_right)" }
}
System.print({("a" * 2): Sweep.call([1])}.toList) //> [aa:[1]]
System.print(([2] * 2)[Sweep.call(0)..1]) //> [2, 2]
System.print("%([3] * 2) %(Sweep.call(4))") //> [3, 3] 4
System.print(Pair.new([5] * 2, "b" * 2)) //> [5, 5]+bb
for (word in ["c" * 2, "d" * 2]) System.write(Sweep.call("") + word)
System.print() //> ccdd
