//@ rule: num.compare.order
// A total ordering of the bit patterns would put -0 first.
System.print([-0 < 0, 0 > -0]) //> [false, false]
System.print([0 <= -0, -0 >= 0]) //> [true, true]
