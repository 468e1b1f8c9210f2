//@ rule: newlines.parameters.skipped
// These newlines come before the closing bar, so the body is still an expression.
var subtract = Fn.new {|
    a,

    b| a - b }
System.print(subtract.call(9, 4)) //> 5
