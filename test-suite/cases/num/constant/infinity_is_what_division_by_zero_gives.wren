//@ rule: num.constant.infinity
System.print([Num.infinity, -Num.infinity]) //> [infinity, -infinity]
System.print(Num.infinity == 1 / 0) //> true
System.print(Num.infinity > Num.largest) //> true
