//@ rule: sequence.map.calls, sequence.skip.calls
// The transformation would fail on the first two elements.
var view = [null, true, -4].map {|n| n.abs }
System.print(view.skip(2).toList) //> [4]
