//@ rule: list.filled.size
List.filled(0 / 0, null) //! runtime error: Size must be an integer.
