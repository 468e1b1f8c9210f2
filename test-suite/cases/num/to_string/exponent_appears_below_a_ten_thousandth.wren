//@ rule: num.to-string.fixed, num.to-string.scientific
System.print([0.001, 0.0001, 0.00012]) //> [0.001, 0.0001, 0.00012]
System.print([0.000099, 0.00001]) //> [9.9e-05, 1e-05]
