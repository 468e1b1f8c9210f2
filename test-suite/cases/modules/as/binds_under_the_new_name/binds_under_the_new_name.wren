//@ rule: modules.as.renames
// The class keeps its own name.
import "./geometry" for Parallelogram as Shape
System.print(Shape.name) //> Parallelogram
