//@ rule: list.filled.size
System.print(List.filled(2, "ab")) //> [ab, ab]
List.filled("ab", 2) //! runtime error: Size must be a number.
