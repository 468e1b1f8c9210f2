//@ rule: modules.for.binds, modules.run.once
// Another module with the same names was loaded in between.
import "./apples" for Colour
import "./plums" for Count
import "./apples" for Taste
System.print([Colour, Count, Taste]) //> [green, 9, sharp]
