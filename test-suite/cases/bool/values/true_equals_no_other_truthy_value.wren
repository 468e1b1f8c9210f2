//@ rule: object.equality.value-types
var truthy = [1, "true", Bool, [true]]
System.print(truthy.count {|value| true == value }) //> 0
System.print(truthy.count {|value| true != value }) //> 4
