//@ rule: fn.class.identity
var action = Fn.new { 1 }
var alias = action
System.print([action == alias, action != alias, Object.same(action, alias)]) //> [true, false, true]
