//@ rule: map.view.classes
System.print({}.keys) //> instance of MapKeySequence
System.print({}.values) //> instance of MapValueSequence
System.print([MapKeySequence.supertype, MapValueSequence.supertype]) //> [Sequence, Sequence]
