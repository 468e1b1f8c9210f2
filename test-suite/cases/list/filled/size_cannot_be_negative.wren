//@ rule: list.filled.size
System.print(List.filled(0, true)) //> []
List.filled(-1, true) //! runtime error: Size cannot be negative.
