//@ rule: num.pow.special
var powers = [3, 2, 0.5, -2, -3]
System.print(powers.map {|power| 0.pow(power) }.toList) //> [0, 0, 0, infinity, infinity]
System.print(powers.map {|power| (-0).pow(power) }.toList) //> [-0, 0, 0, infinity, -infinity]
