//@ rule: variables.module.helper-classes
System.print([MapEntry, MapKeySequence, MapValueSequence]) //> [MapEntry, MapKeySequence, MapValueSequence]
System.print([MapSequence, SkipSequence]) //> [MapSequence, SkipSequence]
System.print([TakeSequence, WhereSequence]) //> [TakeSequence, WhereSequence]
System.print([StringByteSequence, StringCodePointSequence]) //> [StringByteSequence, StringCodePointSequence]
