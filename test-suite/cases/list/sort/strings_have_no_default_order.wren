//@ rule: list.sort.ascending, object.root.only-listed, list.sort.short
System.print(["kelp"].sort()) //> [kelp]
["kelp", "dulse"].sort() //! runtime error: String does not implement '<(_)'.
