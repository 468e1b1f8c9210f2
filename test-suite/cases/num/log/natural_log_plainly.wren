//@ rule: num.log.natural
System.print((10.log - 2.303).abs < 0.001) //> true
