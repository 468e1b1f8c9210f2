//@ rule: num.log.natural
System.print((10.log * 1e9).round) //> 2302585093
System.print((0.5.log * 1e8).round) //> -69314718
System.print(2.718281828459045.log) //> 1
