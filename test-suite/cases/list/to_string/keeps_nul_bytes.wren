//@ rule: list.to-string.format
System.print(["\0"].toString.bytes.toList) //> [91, 0, 93]
