//@ rule: num.pow.result
System.print(81.pow(0.25)) //> 3
System.print(4.pow(1.5)) //> 8
System.print((10.pow(0.5) * 1e9).round) //> 3162277660
