//@ rule: num.equality.other-type
System.print([0 == false, 0 == null, 0 == "", 0 == []]) //> [false, false, false, false]
System.print([1 == true, 1 == "1", 1 == (1..1), 1 == Num]) //> [false, false, false, false]
