//@ rule: num.sqrt.result
System.print((-16).sqrt) //> nan
System.print((-Num.smallest).sqrt) //> nan
System.print((-1 / 0).sqrt) //> nan
