//@ rule: fn.call.checks-arity
for (action in [Fn.new {|a| a }, Fn.new {|a, b| a }]) {
  System.print(action.call("ok")) //! runtime error: Function expects more arguments.
}
//> ok
