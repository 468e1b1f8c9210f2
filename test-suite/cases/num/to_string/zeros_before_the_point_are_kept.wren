//@ rule: num.to-string.fixed
// Only zeros in the fraction are dropped, and thousands are not grouped.
System.print([100, 1200000, 100.500]) //> [100, 1200000, 100.5]
System.print(30.03) //> 30.03
