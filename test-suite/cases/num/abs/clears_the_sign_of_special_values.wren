//@ rule: num.abs.result, num.to-string.special
// Testing for a number below zero would miss -0.
System.print([-0, 0, -1 / 0, 0 / 0].map {|value| value.abs }.toList) //> [0, 0, infinity, nan]
