//@ rule: dropped.io.class
System.print("today")
IO.print("before") //! compile error
