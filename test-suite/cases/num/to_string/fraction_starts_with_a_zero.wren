//@ rule: num.to-string.fixed
System.print(0.5) //> 0.5
System.print(-0.0625) //> -0.0625
System.print(1 / 128) //> 0.0078125
