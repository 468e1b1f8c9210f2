//@ rule: num.to-string.fixed, num.to-string.scientific
var widest = 99999999999999
System.print([widest, widest + 1]) //> [99999999999999, 1e+14]
System.print([-widest, -widest - 1]) //> [-99999999999999, -1e+14]
