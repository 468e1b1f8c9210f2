//@ rule: num.sqrt.result
// Raising -0 to the power 0.5 would lose its sign.
System.print([0.sqrt, (-0).sqrt]) //> [0, -0]
System.print([(1 / 0).sqrt, (0 / 0).sqrt]) //> [infinity, nan]
