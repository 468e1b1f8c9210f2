//@ rule: num.rounding.round-half
// Neither to the even neighbor nor always upward.
var halves = [0.5, 1.5, 2.5, 3.5]
System.print(halves.map {|half| half.round }.toList) //> [1, 2, 3, 4]
System.print(halves.map {|half| (-half).round }.toList) //> [-1, -2, -3, -4]
