//@ rule: num.range.inclusive
var floors = 2..5
System.print(floors.type) //> Range
System.print([floors.from, floors.to, floors.isInclusive]) //> [2, 5, true]
