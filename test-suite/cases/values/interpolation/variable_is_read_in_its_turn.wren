//@ rule: values.interpolation.order
var tide = "low"
System.print("%(tide) %(tide = "high") %(tide)") //> low high high
