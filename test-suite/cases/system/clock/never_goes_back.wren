//@ rule: system.clock.seconds
var readings = (1..200).map {|n| System.clock }.toList
System.print((1...200).all {|i| readings[i] >= readings[i - 1] }) //> true
