//@ rule: num.class.binary64, num.arithmetic.multiply
var product = 1
for (factor in 1..22) product = product * factor
System.print(product / 1e15) //> 1124000.7277776
