//@ rule: num.rounding.round
// In both cases, adding 0.5 would itself round upward.
System.print(0.49999999999999994.round) //> 0
var odd = 4503599627370497
System.print(odd.round - odd) //> 0
