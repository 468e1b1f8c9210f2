//@ rule: values.kind.no-conversion
System.print([1 == "1", "true" == true, "null" == null, "1..2" == (1..2)]) //> [false, false, false, false]
