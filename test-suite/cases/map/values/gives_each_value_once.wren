//@ rule: map.values.elements
var total = 0
for (value in {"a": 1, "b": 20, "c": 300}.values) total = total + value
System.print(total) //> 321
