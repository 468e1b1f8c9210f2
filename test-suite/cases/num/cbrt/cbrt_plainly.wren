//@ rule: num.cbrt.result
System.print((27.cbrt - 3).abs < 0.001) //> true
