//@ rule: modules.as.renames, variables.lookup.undefined
// Only the new name exists here.
import "./geometry" for Rhombus as Shape
System.print(Rhombus) //! compile error
