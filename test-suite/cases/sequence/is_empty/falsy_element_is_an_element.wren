//@ rule: sequence.is-empty.result
System.print([null].isEmpty) //> false
System.print([false].isEmpty) //> false
System.print([[]].isEmpty) //> false
