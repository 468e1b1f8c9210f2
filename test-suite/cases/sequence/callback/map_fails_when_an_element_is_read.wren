//@ rule: sequence.callback.not-callable, sequence.map.calls, sequence.callback.checked-late
var view = [1].map({1: "one"})
System.print(view.isEmpty) //> false
view.toList //! runtime error: Map does not implement 'call(_)'.
