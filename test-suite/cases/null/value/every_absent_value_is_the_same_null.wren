//@ rule: null.value.only-instance
var unset = null
var absent = [unset, Fn.new {}.call(), {}["missing"]]
System.print(absent.count {|value| Object.same(value, null) }) //> 3
