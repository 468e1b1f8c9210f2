//@ rule: sequence.reduce.unseeded
// Each closure keeps its own accumulator.
var steps = [Fn.new {|n| n + 1 }, Fn.new {|n| n * 10 }, Fn.new {|n| -n }]
var pipeline = steps.reduce {|f, g| Fn.new {|n| g.call(f.call(n)) } }
System.print(pipeline.call(4)) //> -50
