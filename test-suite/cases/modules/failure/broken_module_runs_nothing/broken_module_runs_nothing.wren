//@ rule: modules.failure.compile-error
// For the importer this is a runtime error.
System.print("before") //> before
import "./typo" //! runtime error
