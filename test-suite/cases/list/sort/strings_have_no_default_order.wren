//@ rule: list.sort.ascending
System.print(["kelp"].sort()) //> [kelp]
["kelp", "dulse"].sort() //! runtime error: String does not implement '<(_)'.
