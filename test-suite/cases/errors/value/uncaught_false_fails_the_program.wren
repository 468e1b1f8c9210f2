//@ rule: errors.value.uncaught-object
// It is an error like any other.
System.print("before") //> before
Fiber.abort(false) //! runtime error
System.print("after")
