//@ rule: range.class.sequence-methods
System.print(["1", null, 1..2].any {|value| (0..3).contains(value) }) //> false
