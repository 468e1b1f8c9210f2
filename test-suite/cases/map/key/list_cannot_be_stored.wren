//@ rule: map.key.types, map.store.result
var grid = {}
System.print(grid[[1, 2].toString] = "ship") //> ship
grid[[1, 2]] = "ship" //! runtime error: Key must be a value type.
