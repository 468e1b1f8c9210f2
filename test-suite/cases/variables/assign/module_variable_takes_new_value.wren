//@ rule: variables.assign.stores
var fuel = 10
fuel = fuel - 3
fuel = fuel * fuel
System.print(fuel) //> 49
