//@ rule: num.pow.special
var powers = [3, 2, 0.5, -2, -3]
for (power in powers) System.print(0.pow(power))
//> 0
//> 0
//> 0
//> infinity
//> infinity
for (power in powers) System.print((-0).pow(power))
//> -0
//> 0
//> 0
//> infinity
//> -infinity
