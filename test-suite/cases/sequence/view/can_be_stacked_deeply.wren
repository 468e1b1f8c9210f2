//@ rule: sequence.view.is-sequence, limits.depth.calls
var view = 0..2
for (layer in 1..100) view = view.map {|n| n + layer }.skip(0).take(3)
System.print(view.toList) //> [5050, 5051, 5052]
