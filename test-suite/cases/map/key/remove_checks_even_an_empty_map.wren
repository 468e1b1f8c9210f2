//@ rule: map.key.checked-on-read
System.print(Map.new().remove(0..1)) //> null
Map.new().remove([0, 1]) //! runtime error: Key must be a value type.
