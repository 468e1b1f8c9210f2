//@ rule: list.times.result
System.print([] * 5) //> []
