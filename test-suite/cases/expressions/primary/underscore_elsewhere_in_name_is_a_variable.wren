//@ rule: expressions.primary.name
var high_water = 4
var depth_ = 2
System.print(high_water - depth_) //> 2
