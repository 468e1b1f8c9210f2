//@ rule: range.class.creation
System.print([(1..2).type, (1...2).type]) //> [Range, Range]
System.print([(1..2) is Sequence, (1..2) is List]) //> [true, false]
