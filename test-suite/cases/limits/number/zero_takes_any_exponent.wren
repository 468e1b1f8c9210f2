//@ rule: limits.number.accepted
System.print([0e999, 0.0e-999]) //> [0, 0]
