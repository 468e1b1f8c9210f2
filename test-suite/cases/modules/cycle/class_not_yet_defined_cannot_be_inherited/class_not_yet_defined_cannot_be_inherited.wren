//@ rule: modules.cycle.current-value
// The superclass arrives as null.
import "./derived_first" //! runtime error: Class 'Sapling' cannot inherit from a non-class object.
