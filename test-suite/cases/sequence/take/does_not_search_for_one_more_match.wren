//@ rule: sequence.take.calls
var tested = []
var view = (1..100).where {|n| tested.add(n) < 3 }.take(2)
System.print(view.toList) //> [1, 2]
System.print(tested) //> [1, 2]
