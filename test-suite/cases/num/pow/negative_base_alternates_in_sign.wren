//@ rule: num.pow.negative-base
System.print((-2..3).map {|power| (-2).pow(power) }.toList) //> [0.25, -0.5, 1, -2, 4, -8]
System.print((-10).pow(401)) //> -infinity
