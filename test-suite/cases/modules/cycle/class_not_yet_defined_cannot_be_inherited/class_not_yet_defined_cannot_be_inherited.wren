//@ rule: modules.for.unreached-declaration, classes.inheritance.non-class
// The superclass arrives as null.
import "./derived_first" //! runtime error: Class 'Sapling' cannot inherit from a non-class object.
