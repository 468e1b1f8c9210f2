//@ rule: sequence.view.class-names
System.print([].map {|n| n }.type) //> MapSequence
System.print("".where {|n| n }.type) //> WhereSequence
System.print((1..2).skip(0).type) //> SkipSequence
System.print({}.take(0).type) //> TakeSequence
