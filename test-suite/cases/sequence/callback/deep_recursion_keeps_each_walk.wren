//@ rule: sequence.callback.ordinary-call, limits.depth.calls
// The stack grows many times while outer walks are waiting.
var depth = null
depth = Fn.new {|n| n == 0 ? 0 : [n - 1, 0].map(depth).reduce {|a, b| a + b + 1 } }
System.print(depth.call(300)) //> 300
