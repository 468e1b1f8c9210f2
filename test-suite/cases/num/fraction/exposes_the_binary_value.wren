//@ rule: num.fraction.result, num.to-string.digits
// The fraction is computed, not cut from the number's text.
var distance = 1000000.1
System.print(distance.fraction) //> 0.099999999976717
