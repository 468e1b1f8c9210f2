//@ rule: num.pow.negative-base
for (power in -2..3) System.print((-2).pow(power))
//> 0.25
//> -0.5
//> 1
//> -2
//> 4
//> -8
System.print((-10).pow(401)) //> -infinity
