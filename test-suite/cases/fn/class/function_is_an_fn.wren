//@ rule: fn.class.type
var action = Fn.new {}
System.print(action.type) //> Fn
System.print([action is Fn, action is Object, action is Fiber, action is Class]) //> [true, true, false, false]
