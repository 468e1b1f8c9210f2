//@ rule: sequence.view.iterator-values
var view = ["", "a", "", "b", ""].where {|s| s != "" }
System.print([view.iterate(null), view.iterate(1), view.iterate(3)]) //> [1, 3, false]
System.print(view.iteratorValue(0).count) //> 0
