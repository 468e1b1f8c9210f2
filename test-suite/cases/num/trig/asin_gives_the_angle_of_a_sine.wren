//@ rule: num.trig.asin
var degrees = [-1, -0.5, 0.5, 1].map {|sine| (sine.asin * 180 / Num.pi).round }
for (element in degrees) System.print(element)
//> -90
//> -30
//> 30
//> 90
