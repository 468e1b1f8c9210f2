//@ rule: sequence.skip.elements, string.iterate.sequence
System.print("çåé!".skip(2).join()) //> é!
System.print("é!".bytes.skip(2).toList) //> [33]
