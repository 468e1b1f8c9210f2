//@ rule: num.arithmetic.overflow
var huge = 1e308
for (result in [huge + huge, -huge - huge]) System.print(result.isInfinity && result.sign)
//> 1
//> -1
for (result in [huge * -2, huge / 0.5]) System.print(result.isInfinity && result.sign)
//> -1
//> 1
