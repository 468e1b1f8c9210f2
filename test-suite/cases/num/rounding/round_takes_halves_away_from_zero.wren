//@ rule: num.rounding.round-half
// Neither to the even neighbor nor always upward.
var halves = [0.5, 1.5, 2.5, 3.5]
for (half in halves) System.print(half.round)
//> 1
//> 2
//> 3
//> 4
for (half in halves) System.print((-half).round)
//> -1
//> -2
//> -3
//> -4
