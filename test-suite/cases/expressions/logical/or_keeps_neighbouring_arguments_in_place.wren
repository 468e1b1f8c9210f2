//@ rule: expressions.logical.or
var show = Fn.new {|a, b, c| System.print([a, b, c]) }
show.call(1 || 9, null || 2, 3) //> [1, 2, 3]
show.call(false || null || 1, 2, 3 || 9) //> [1, 2, 3]
