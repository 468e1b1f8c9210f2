//@ rule: dropped.io.class, variables.lookup.undefined
System.print("today")
IO.print("before") //! compile error
