//@ rule: num.cbrt.result
for (cube in [1, 8, 343, 0.125]) System.print(cube.cbrt)
//> 1
//> 2
//> 7
//> 0.5
System.print((2.cbrt * 1e9).round) //> 1259921050
