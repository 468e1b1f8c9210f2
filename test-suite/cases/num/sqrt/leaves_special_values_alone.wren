//@ rule: num.sqrt.result, num.accuracy.special-values
// Raising -0 to the power 0.5 would lose its sign.
System.print([0.sqrt, (-0).sqrt]) //> [0, -0]
System.print([(1 / 0).sqrt, (0 / 0).sqrt]) //> [infinity, nan]
