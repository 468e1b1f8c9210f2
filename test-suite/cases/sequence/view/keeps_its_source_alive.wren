//@ rule: sequence.view.live
var make = Fn.new {|word| [word + "1", word + "2", word + "3"].skip(1).map {|s| s + word } }
var view = make.call("x")
System.gc()
System.print(view.toList) //> [x2x, x3x]
