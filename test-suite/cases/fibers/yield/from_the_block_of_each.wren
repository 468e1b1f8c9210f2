//@ rule: fibers.yield.any-depth
// A core method in the middle of the stack is paused with the rest.
var spell = Fiber.new {|word| word.each {|letter| Fiber.yield(letter) } }
System.print(spell.call(["o", "a", "k"])) //> o
System.print(spell.call()) //> a
System.print(spell.call()) //> k
System.print(spell.isDone) //> false
