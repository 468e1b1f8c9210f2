//@ rule: list.filled.result
var seats = List.filled(3, "free")
seats[1] = "taken"
System.print(seats) //> [free, taken, free]
