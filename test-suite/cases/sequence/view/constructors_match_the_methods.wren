//@ rule: sequence.view.constructors
System.print(MapSequence.new(1..3) {|n| n * n }.toList) //> [1, 4, 9]
System.print(WhereSequence.new(1..3) {|n| n != 2 }.toList) //> [1, 3]
System.print(SkipSequence.new(1..3, 2).toList) //> [3]
System.print(TakeSequence.new(1..3, 2).toList) //> [1, 2]
