//@ rule: values.literal.null-and-booleans
var unset = null
System.print([unset, Fn.new {}.call(), {}["absent"]].count {|v| Object.same(v, null) }) //> 3
