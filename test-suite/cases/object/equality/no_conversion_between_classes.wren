//@ rule: object.equality.value-types
System.print(["1" == 1, (1..2) == [1, 2], "1..2" == (1..2), (1..2) == "1..2"])
//> [false, false, false, false]
