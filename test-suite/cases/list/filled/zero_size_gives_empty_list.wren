//@ rule: list.filled.result, list.filled.size
System.print(List.filled(0, "unused")) //> []
System.print(List.filled(-0, "unused")) //> []
