//@ rule: num.trig.tan
System.print((1.tan * 1e9).round) //> 1557407725
System.print((2.tan * 1e9).round) //> -2185039863
System.print((-Num.pi / 4).tan) //> -1
