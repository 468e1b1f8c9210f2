//@ rule: modules.failure.not-found
// The statements before the import have run.
System.print("before") //> before
import "./absent" //! runtime error
System.print("after")
