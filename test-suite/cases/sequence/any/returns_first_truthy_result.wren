//@ rule: sequence.any.result
var stock = {"nails": 0, "glue": 4}
System.print(["tape", "glue", "nails"].any {|name| stock[name] }) //> 4
System.print(["tape", "nails", "glue"].any {|name| stock[name] }) //> 0
