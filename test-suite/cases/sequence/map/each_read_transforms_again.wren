//@ rule: sequence.map.calls
var calls = 0
var view = ["x"].map {|s| s * (calls = calls + 1) }
var cursor = view.iterate(null)
System.print(view.iteratorValue(cursor)) //> x
System.print(view.iteratorValue(cursor)) //> xx
