//@ rule: sequence.class.independent-methods
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : null
  }
  iteratorValue(n) { n }
}

class Modest is Countdown {
  construct from(start) { super(start) }
  count { 0 }
}
var launch = Modest.from(2)
System.print(launch.count) //> 0
System.print(launch.isEmpty) //> false
System.print(launch.toList) //> [2, 1]
System.print(launch.map {|n| n }.count) //> 2
