//@ rule: num.trig.asin, num.accuracy.special-values
var degrees = [-1, -0.5, 0.5, 1].map {|sine| sine.asin * 180 / Num.pi }
for (element in degrees) System.print(element)
//> -90
//> -30
//> 30
//> 90
System.print([0.asin, (-0).asin]) //> [0, -0]
