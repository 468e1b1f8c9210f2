//@ rule: sequence.view.lazy
var Say = Fn.new {|value|
  System.print(value)
  return value
}
var view = ["a", "b"].map {|c| Say.call("first " + c) }.map {|s| System.print("second after " + s) }
view.toList
//> first a
//> second after first a
//> first b
//> second after first b
