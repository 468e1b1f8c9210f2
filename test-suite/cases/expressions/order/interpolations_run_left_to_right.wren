//@ rule: values.interpolation.order
var fuel = 3
System.print("%(fuel) %(fuel = fuel - 1) %(fuel = fuel - 1) %(fuel)") //> 3 2 1 1
