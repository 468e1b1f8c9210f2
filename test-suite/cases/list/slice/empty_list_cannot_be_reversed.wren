//@ rule: list.slice.empty-at-end, list.slice.start-errors
System.print([1][-1..0]) //> [1]
[][-1..0] //! runtime error
