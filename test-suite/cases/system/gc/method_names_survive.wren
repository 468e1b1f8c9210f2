//@ rule: system.gc.unobservable, calls.missing.error
// Nothing but the table of signatures holds this name. The new strings would reuse its memory.
System.gc()
var filler = (1..2000).map {|n| "#" * (n % 24 + 1) }.toList
3.weighAnchor(1) //! runtime error: Num does not implement 'weighAnchor(_)'.
