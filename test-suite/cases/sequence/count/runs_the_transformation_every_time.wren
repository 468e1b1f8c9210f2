//@ rule: sequence.count.calls
var seen = []
var view = "ab".map {|c| seen.add(c) }
System.print(view.count + view.count) //> 4
System.print(seen) //> [a, b, a, b]
