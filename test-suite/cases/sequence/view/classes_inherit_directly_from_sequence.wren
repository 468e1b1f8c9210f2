//@ rule: sequence.view.class-names
var kinds = [MapSequence, WhereSequence, SkipSequence, TakeSequence]
System.print(kinds.map {|kind| kind.supertype }.join(" ")) //> Sequence Sequence Sequence Sequence
