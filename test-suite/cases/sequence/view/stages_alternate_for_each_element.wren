//@ rule: sequence.view.lazy
var view = "ab".map {|c| System.print("first " + c) }.map {|s| System.print("second after " + s) }
view.toList
//> first a
//> second after first a
//> first b
//> second after first b
