//@ rule: modules.as.renames
// Only the new name exists here.
import "./geometry" for Rhombus as Shape
System.print(Rhombus) //! compile error
