//@ rule: range.class.sequence-methods
System.print((1..5).reduce {|a, b| a * b }) //> 120
for (element in 3..1) System.print(element)
//> 3
//> 2
//> 1
System.print((1..4).skip(1) is Range) //> false
