//@ rule: num.trig.acos
var degrees = [-1, -0.5, 0, 0.5].map {|cosine| cosine.acos * 180 / Num.pi }
for (element in degrees) System.print(element)
//> 180
//> 120
//> 90
//> 60
System.print(1.acos) //> 0
