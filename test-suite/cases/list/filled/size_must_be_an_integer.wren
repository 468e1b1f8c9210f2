//@ rule: list.filled.size
System.print(List.filled(6 / 2, 0)) //> [0, 0, 0]
List.filled(5 / 2, 0) //! runtime error: Size must be an integer.
