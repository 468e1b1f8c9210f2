//@ rule: num.trig.cos
System.print((1.cos * 1e9).round) //> 540302306
System.print(((-100).cos * 1e9).round) //> 862318872
System.print([(Num.pi / 3).cos, Num.pi.cos]) //> [0.5, -1]
