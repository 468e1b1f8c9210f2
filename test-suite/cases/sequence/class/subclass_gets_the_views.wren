//@ rule: sequence.class.inherit
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : false
  }
  iteratorValue(n) { n }
}

var launch = Countdown.from(4)
System.print(launch.map {|n| -n }.toList) //> [-4, -3, -2, -1]
System.print(launch.where {|n| n % 2 == 1 }.toList) //> [3, 1]
System.print(launch.skip(3).toList) //> [1]
System.print(launch.take(1).toList) //> [4]
