//@ rule: string.replace.to
// The replacement would never be used.
System.print("calm".replace("x", "y")) //> calm
"calm".replace("x", null) //! runtime error: To must be a string.
