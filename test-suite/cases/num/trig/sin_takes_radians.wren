//@ rule: num.trig.sin
System.print((1.sin * 1e9).round) //> 841470985
System.print((100.sin * 1e9).round) //> -506365641
System.print([(Num.pi / 6).sin, (-Num.pi / 2).sin]) //> [0.5, -1]
