//@ rule: sequence.view.iterator-values
var view = [1, 2].map {|n| n }
System.print(view.iterate(0)) //> 1
view.iterate("0") //! runtime error: Iterator must be a number.
