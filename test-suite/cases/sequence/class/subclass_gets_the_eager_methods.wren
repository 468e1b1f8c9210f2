//@ rule: sequence.class.inherit
class Countdown is Sequence {
  construct from(start) { _start = start }
  iterate(n) {
    n = n ? n - 1 : _start
    return n > 0 ? n : false
  }
  iteratorValue(n) { n }
}

var launch = Countdown.from(3)
System.print(launch.all {|n| n > 0 }) //> true
System.print(launch.any {|n| n > 3 }) //> false
System.print(launch.contains(1)) //> true
System.print(launch.count) //> 3
System.print(launch.count {|n| n != 2 }) //> 2
System.print(launch.isEmpty) //> false
System.print(launch.join("-")) //> 3-2-1
System.print(launch.reduce {|a, b| a * 10 + b }) //> 321
System.print(launch.toList) //> [3, 2, 1]
