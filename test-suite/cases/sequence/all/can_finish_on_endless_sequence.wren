//@ rule: sequence.all.calls
class Naturals is Sequence {
  construct new() {}
  iterate(n) { n ? n + 1 : 1 }
  iteratorValue(n) { n }
}

var last = null
System.print(Naturals.new().all {|n| (last = n) * n < 50 }) //> false
System.print(last) //> 8
