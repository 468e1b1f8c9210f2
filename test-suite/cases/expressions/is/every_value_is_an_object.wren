//@ rule: expressions.is.instance
System.print([null, true, 0, "", [], Object, Class].count {|value| value is Object }) //> 7
