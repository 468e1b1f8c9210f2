//@ rule: sequence.view.class-names
var view = [1, 2].take(1)
System.print(view) //> instance of TakeSequence
System.print("%(view.map {|n| Fiber.abort("walked") })") //> instance of MapSequence
