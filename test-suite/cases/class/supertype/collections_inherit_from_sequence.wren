//@ rule: class.supertype.core
System.print([List.supertype, Map.supertype, Range.supertype, String.supertype])
//> [Sequence, Sequence, Sequence, Sequence]
