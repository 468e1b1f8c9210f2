//@ rule: fn.call.runs
var same = Fn.new {|value| value }
var list = []
System.print(Object.same(same.call(list), list)) //> true
System.print([same.call(null), same.call(false), same.call(same).call(2)]) //> [null, false, 2]
